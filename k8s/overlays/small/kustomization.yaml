# One node with 4 cores and 16 GiB. Nothing is replicated, and systems of over 1,000 populations may not fit.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: trophic
resources:
  - ../../base
components:
  - ../../components/kafka
  - ../../components/postgres
  - ../../components/monitoring
configMapGenerator:
  - name: trophic
    behavior: merge
    literals:
      - TROPHIC_TOPIC_PARTITIONS=4
  - name: trophic-gateway
    behavior: merge
    literals:
      - TROPHIC_WINDOW_BATCHES=32
      - TROPHIC_WINDOW_BYTES=256M
patches:
  - target: {kind: Deployment, name: gateway|.*-service}
    patch: |
      - op: replace
        path: /spec/template/spec/containers/0/resources
        value:
          requests: {cpu: 250m, memory: 1536Mi}
          limits: {cpu: "2", memory: 1536Mi}
  - target: {kind: Deployment, name: gateway}
    patch: |
      - {op: replace, path: /spec/replicas, value: 1}
  - target: {kind: ScaledObject}
    patch: |
      - {op: replace, path: /spec/maxReplicaCount, value: 2}
  - target: {kind: Kafka}
    patch: |
      - {op: replace, path: /spec/kafka/config/default.replication.factor, value: 1}
      - {op: replace, path: /spec/kafka/config/offsets.topic.replication.factor, value: 1}
      - {op: replace, path: /spec/kafka/config/min.insync.replicas, value: 1}
  - target: {kind: KafkaNodePool}
    patch: |
      - {op: replace, path: /spec/replicas, value: 1}
      - {op: replace, path: /spec/storage/size, value: 15Gi}
      - {op: replace, path: /spec/jvmOptions, value: {-Xms: 1g, -Xmx: 1g}}
      - {op: replace, path: /spec/resources, value: {requests: {cpu: 250m, memory: 2Gi}, limits: {memory: 2Gi}}}
  - target: {kind: Cluster}
    patch: |
      - {op: replace, path: /spec/instances, value: 1}
      - {op: remove, path: /spec/postgresql/synchronous}
      - {op: add, path: /spec/enablePDB, value: false} # or the node could never be drained
      - {op: replace, path: /spec/storage/size, value: 50Gi}
      - {op: replace, path: /spec/postgresql/parameters/shared_buffers, value: 128MB}
      - {op: replace, path: /spec/resources, value: {requests: {cpu: 250m, memory: 1Gi}, limits: {memory: 1Gi}}}
