- op: add
  path: /spec/template/spec/containers/0/env/-
  value:
    name: SASL_USERNAME
    valueFrom:
      secretKeyRef: {name: trophic-kafka, key: username}
- op: add
  path: /spec/template/spec/containers/0/env/-
  value:
    name: SASL_PASSWORD
    valueFrom:
      secretKeyRef: {name: trophic-kafka, key: password}
- op: add
  path: /spec/template/spec/containers/0/env/-
  value:
    name: KAFKA_SASL_JAAS_CONFIG
    value: >-
      org.apache.kafka.common.security.scram.ScramLoginModule required
      username="$(SASL_USERNAME)" password="$(SASL_PASSWORD)";
- op: add
  path: /spec/template/spec/containers/0/volumeMounts/-
  value: {name: kafka-ca, mountPath: /etc/trophic/kafka, readOnly: true}
- op: add
  path: /spec/template/spec/volumes/-
  value:
    name: kafka-ca
    secret:
      secretName: trophic-kafka
      items: [{key: ca.crt, path: ca.crt}]
