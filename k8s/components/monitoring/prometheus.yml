global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

# In Compose and in Kubernetes alike, a service's name resolves to the address of every replica.
scrape_configs:
  - job_name: gateway
    metrics_path: /q/metrics
    dns_sd_configs:
      - {names: [gateway], type: A, port: 8080, refresh_interval: 15s}
  - job_name: model-service
    metrics_path: /q/metrics
    dns_sd_configs:
      - {names: [model-service], type: A, port: 8081, refresh_interval: 15s}
  - job_name: solver-service
    metrics_path: /q/metrics
    dns_sd_configs:
      - {names: [solver-service], type: A, port: 8082, refresh_interval: 15s}
  - job_name: metrics-service
    metrics_path: /q/metrics
    dns_sd_configs:
      - {names: [metrics-service], type: A, port: 8083, refresh_interval: 15s}
