# PostgreSQL, run by CloudNativePG, which also makes the secrets trophic-db-app and trophic-db-ca.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - postgres.yaml
  - network-policies.yaml
configMapGenerator:
  - name: trophic-gateway
    behavior: merge
    literals:
      - TROPHIC_DATABASE_URL=jdbc:postgresql://trophic-db-rw:5432/trophic?sslmode=verify-full&sslrootcert=/etc/trophic/database/ca.crt
