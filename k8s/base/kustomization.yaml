# The four services. An overlay adds a Kafka and a database from ../components.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - gateway.yaml
  - model-service.yaml
  - solver-service.yaml
  - metrics-service.yaml
  - ingress.yaml
  - network-policies.yaml
configMapGenerator:
  - name: trophic
    literals:
      - TROPHIC_TOPIC_PARTITIONS=12
      - QUARKUS_LOG_CONSOLE_JSON_ENABLED=true
  - name: trophic-gateway
    literals:
      - TROPHIC_BEHIND_PROXY=true
      # No lag can exceed the window. This is twice the lag at which KEDA gives a stage its last replica.
      - TROPHIC_WINDOW_BATCHES=96
      - TROPHIC_WINDOW_BYTES=768M
