# Three nodes or more. It keeps working when one is lost.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: trophic
resources:
  - ../../base
components:
  - ../../components/kafka
  - ../../components/postgres
  - ../../components/monitoring
