# A PostgreSQL database of your own. The overlay gives TROPHIC_DATABASE_URL.
# It needs the secrets trophic-db-app, with the keys username and password, and trophic-db-ca, with ca.crt.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - network-policy.yaml
