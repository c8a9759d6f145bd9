apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: trophic
  annotations:
    # For ingress-nginx, which buffers and limits bodies unless told otherwise. Event streams must pass as they are written.
    nginx.ingress.kubernetes.io/proxy-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-request-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-read-timeout: "3600"
    nginx.ingress.kubernetes.io/proxy-body-size: 136m
spec:
  tls:
    - hosts: [trophic.example.org]
      secretName: trophic-tls
  rules:
    - host: trophic.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: {name: trophic, port: {name: http}}
          - path: /q
            pathType: Prefix
            backend:
              service: {name: trophic-closed, port: {name: http}}
          - path: /q/openapi
            pathType: Prefix
            backend:
              service: {name: trophic, port: {name: http}}
---
apiVersion: v1
kind: Service
metadata:
  name: trophic
spec:
  selector: {app.kubernetes.io/name: gateway}
  ports:
    - {name: http, port: 80, targetPort: http}
---
# Neither an Ingress nor an HTTPRoute can refuse a path, so metrics and health checks go to a port on which nothing listens.
# A service without pods would not do: some controllers then drop the rule, and "/" takes the request.
apiVersion: v1
kind: Service
metadata:
  name: trophic-closed
spec:
  selector: {app.kubernetes.io/name: gateway}
  ports:
    - {name: http, port: 80, targetPort: 9}
