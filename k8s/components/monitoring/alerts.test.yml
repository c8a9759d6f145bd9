# promtool test rules alerts.test.yml
rule_files: [alerts.yml]
tests:
  - name: a service is down when all its replicas are, or it has none
    interval: 1m
    input_series:
      - {series: 'up{job="gateway", instance="a"}', values: 1x10}
      - {series: 'up{job="gateway", instance="b"}', values: 0x10}
      - {series: 'up{job="model-service"}', values: 1x10}
      - {series: 'up{job="solver-service"}', values: 0x10}
    alert_rule_test:
      - {alertname: TrophicServiceDown, eval_time: 4m, exp_alerts: []}
      - alertname: TrophicServiceDown
        eval_time: 6m
        exp_alerts:
          - exp_labels: {severity: critical, job: solver-service}
            exp_annotations: {summary: "No replica of solver-service answers."}
          - exp_labels: {severity: critical, job: metrics-service}
            exp_annotations: {summary: "No replica of metrics-service answers."}

  - name: a busy or idle stage is not stalled, but a stuck or dead one is
    interval: 1m
    input_series:
      - {series: 'trophic_lag_batches{stage="model"}', values: 30x40}
      - {series: 'trophic_batches_total{stage="model"}', values: 0+5x40}
      - {series: 'trophic_lag_batches{stage="store"}', values: 0x40}
      - {series: 'trophic_lag_batches{stage="solver"}', values: 3x40}
      - {series: 'trophic_batches_total{stage="solver"}', values: 7x40}
      - {series: 'trophic_lag_batches{stage="metrics"}', values: 3x40}
    alert_rule_test:
      - {alertname: TrophicStageStalled, eval_time: 14m, exp_alerts: []}
      - alertname: TrophicStageStalled
        eval_time: 20m
        exp_alerts:
          - exp_labels: {severity: critical, stage: solver}
            exp_annotations: {summary: "Batches wait for the solver stage, and it finishes none."}
          - exp_labels: {severity: critical, stage: metrics}
            exp_annotations: {summary: "Batches wait for the metrics stage, and it finishes none."}

  - name: requests fail once the share of server errors passes 5%
    interval: 1m
    input_series:
      - {series: 'http_server_requests_seconds_count{job="gateway", status="404"}', values: 0+100x40}
      - {series: 'http_server_requests_seconds_count{job="gateway", status="503"}', values: 0+4x20 100+20x19}
    alert_rule_test:
      - {alertname: TrophicRequestsFailing, eval_time: 20m, exp_alerts: []}
      - alertname: TrophicRequestsFailing
        eval_time: 35m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "Over 5% of the requests to the gateway fail."}

  - name: Kafka is unreachable only once no gateway can read the lag
    interval: 1m
    input_series:
      - {series: 'trophic_lag_batches{stage="model", instance="a"}', values: NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN}
      - {series: 'trophic_lag_batches{stage="model", instance="b"}', values: 0x6 NaN NaN NaN NaN NaN NaN NaN}
    alert_rule_test:
      - {alertname: TrophicKafkaUnreachable, eval_time: 6m, exp_alerts: []}
      - alertname: TrophicKafkaUnreachable
        eval_time: 13m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "No gateway can reach Kafka."}

  - name: one failed batch warns for a quarter of an hour
    interval: 1m
    input_series:
      - {series: 'trophic_batches_total{stage="solver", outcome="failed"}', values: 0x5 1x30}
      - {series: 'trophic_batches_total{stage="model", outcome="ok"}', values: 0+5x35}
    alert_rule_test:
      - alertname: TrophicBatchesFailing
        eval_time: 7m
        exp_alerts:
          - exp_labels: {severity: warning, stage: solver}
            exp_annotations: {summary: "The solver stage has failed whole batches."}
      - {alertname: TrophicBatchesFailing, eval_time: 25m, exp_alerts: []}

  - name: a few retries are normal, and many are not
    interval: 1m
    input_series:
      - {series: 'trophic_batches_sent_total{attempt="first"}', values: 0+100x80}
      - {series: 'trophic_batches_sent_total{attempt="retry"}', values: 0+5x40 250+50x39}
    alert_rule_test:
      - {alertname: TrophicBatchesRepeated, eval_time: 40m, exp_alerts: []}
      - alertname: TrophicBatchesRepeated
        eval_time: 70m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "Over 10% of the batches are sent again."}

  - name: the first dead letter warns, and so does a later one
    interval: 1m
    input_series:
      - {series: 'trophic_dead_letters_total{topic="trophic.results"}', values: _x5 1x30 2x10}
    alert_rule_test:
      - alertname: TrophicDeadLetters
        eval_time: 7m
        exp_alerts:
          - exp_labels: {severity: warning, topic: trophic.results}
            exp_annotations: {summary: "trophic.results held an unreadable message."}
      - {alertname: TrophicDeadLetters, eval_time: 30m, exp_alerts: []}
      - alertname: TrophicDeadLetters
        eval_time: 40m
        exp_alerts:
          - exp_labels: {severity: warning, topic: trophic.results}
            exp_annotations: {summary: "trophic.results held an unreadable message."}

  - name: only the replica that is short of heap warns
    interval: 1m
    input_series:
      - {series: 'jvm_gc_pause_seconds_sum{job="solver-service", instance="a"}', values: 0+30x20}
      - {series: 'jvm_gc_pause_seconds_sum{job="solver-service", instance="b"}', values: 0+5x20}
    alert_rule_test:
      - alertname: TrophicShortOfHeap
        eval_time: 20m
        exp_alerts:
          - exp_labels: {severity: warning, job: solver-service, instance: a}
            exp_annotations: {summary: "solver-service spends over 30% of its time collecting garbage."}
