# A Kafka cluster, run by Strimzi.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - kafka.yaml
  - network-policy.yaml
configMapGenerator:
  - name: trophic
    behavior: merge
    literals:
      # With the namespace, since KEDA connects from its own.
      - KAFKA_BOOTSTRAP_SERVERS=events-kafka-bootstrap.trophic.svc:9092
