# Only the four services, on a Kafka cluster and a database that you already run.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: trophic
resources:
  - ../../base
components:
  - ../../components/existing-kafka
  - ../../components/existing-postgres
configMapGenerator:
  - name: trophic
    behavior: merge
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka.example.org:9093
  - name: trophic-gateway
    behavior: merge
    literals:
      - TROPHIC_DATABASE_URL=jdbc:postgresql://db.example.org:5432/trophic?sslmode=verify-full&sslrootcert=/etc/trophic/database/ca.crt
