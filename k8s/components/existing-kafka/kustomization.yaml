# A Kafka cluster of your own, over TLS with SCRAM. The overlay gives KAFKA_BOOTSTRAP_SERVERS.
# It needs the secret trophic-kafka, with the keys username, password and ca.crt.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - keda-authentication.yaml
  - network-policy.yaml
configMapGenerator:
  - name: trophic
    behavior: merge
    literals:
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/etc/trophic/kafka/ca.crt
patches:
  - path: services.patch.yaml
    target: {kind: Deployment, name: gateway|.*-service}
  - path: scalers.patch.yaml
    target: {kind: ScaledObject}
