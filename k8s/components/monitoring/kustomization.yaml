# Prometheus and Grafana. docker-compose.yml mounts the same settings, rules and board.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - prometheus-server.yaml
  - grafana-server.yaml
configMapGenerator:
  - name: prometheus
    files: [prometheus.yml, alerts.yml]
  - name: grafana
    files: [grafana-datasource.yml, grafana-boards.yml, board.json]
