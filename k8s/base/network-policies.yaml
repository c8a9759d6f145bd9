# Closes Trophic's pods to everything but DNS. The other policies each open one way.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: trophic-closed
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: trophic}
  policyTypes: [Ingress, Egress]
  egress:
    - ports:
        - {port: 53, protocol: UDP}
        - {port: 53, protocol: TCP}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gateway
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: gateway}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {trophic-ingress: "true"}
      ports:
        - port: http
  egress:
    - ports:
        - port: 443 # the identity provider
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: scraping
spec:
  podSelector:
    matchExpressions:
      - {key: app.kubernetes.io/component, operator: In, values: [gateway, worker]}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: prometheus}
        - namespaceSelector:
            matchLabels: {trophic-monitoring: "true"}
      ports:
        - port: http
