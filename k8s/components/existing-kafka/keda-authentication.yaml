apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: trophic-kafka
spec:
  secretTargetRef:
    - {parameter: username, name: trophic-kafka, key: username}
    - {parameter: password, name: trophic-kafka, key: password}
    - {parameter: ca, name: trophic-kafka, key: ca.crt}
