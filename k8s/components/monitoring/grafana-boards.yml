apiVersion: 1
providers:
  - name: Trophic
    type: file
    options: {path: /etc/grafana/boards}
