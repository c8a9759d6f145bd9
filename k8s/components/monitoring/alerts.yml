# docs/operations.md says what to do about each.
groups:
  - name: trophic
    rules:
      # A service without replicas has no target at all, which only absent() notices.
      - alert: TrophicServiceDown
        expr: |
          max by (job) (up{job=~"gateway|(model|solver|metrics)-service"}) == 0
          or absent(up{job="gateway"}) or absent(up{job="model-service"})
          or absent(up{job="solver-service"}) or absent(up{job="metrics-service"})
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "No replica of {{ $labels.job }} answers."

      - alert: TrophicStageStalled
        expr: |
          max by (stage) (trophic_lag_batches) > 0
          unless sum by (stage) (increase(trophic_batches_total[15m])) > 0
        for: 15m
        labels: {severity: critical}
        annotations:
          summary: "Batches wait for the {{ $labels.stage }} stage, and it finishes none."

      - alert: TrophicRequestsFailing
        expr: |
          sum(rate(http_server_requests_seconds_count{job="gateway", status=~"5.."}[5m]))
          / sum(rate(http_server_requests_seconds_count{job="gateway"}[5m])) > 0.05
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "Over 5% of the requests to the gateway fail."

      # The lag is NaN while the broker is away, and NaN fails every comparison.
      - alert: TrophicKafkaUnreachable
        expr: count(trophic_lag_batches) unless count(trophic_lag_batches >= 0)
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "No gateway can reach Kafka."

      - alert: TrophicBatchesFailing
        expr: sum by (stage) (increase(trophic_batches_total{outcome="failed"}[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: "The {{ $labels.stage }} stage has failed whole batches."

      - alert: TrophicBatchesRepeated
        expr: |
          sum(rate(trophic_batches_sent_total{attempt="retry"}[15m]))
          / sum(rate(trophic_batches_sent_total[15m])) > 0.1
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "Over 10% of the batches are sent again."

      # The second line catches a counter whose first sample is already 1.
      - alert: TrophicDeadLetters
        expr: |
          sum by (topic) (increase(trophic_dead_letters_total[15m])) > 0
          or sum by (topic) (trophic_dead_letters_total unless trophic_dead_letters_total offset 15m) > 0
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.topic }} held an unreadable message."

      - alert: TrophicShortOfHeap
        expr: |
          sum by (job, instance) (rate(jvm_gc_pause_seconds_sum{job=~"gateway|(model|solver|metrics)-service"}[5m])) > 0.3
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.job }} spends over 30% of its time collecting garbage."
