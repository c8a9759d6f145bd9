# The whole platform on one server. It needs three secrets in .env: see docs/operations.md.
# Workers have no fixed name or published port, so: docker compose up --detach --scale solver-service=3

x-service: &service
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  # Unnamed, so that each replica has its own. Unlike a tmpfs, they outlive a restart and allow execution.
  volumes: [/tmp, /var/lib/trophic]
  stop_grace_period: 2m
  depends_on:
    kafka: {condition: service_healthy}
  networks: [work, metrics]
  logging: &logging
    driver: local

x-environment: &environment
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  TROPHIC_TOPIC_PARTITIONS: "12"
  QUARKUS_LOG_CONSOLE_JSON_ENABLED: "true"

x-healthcheck: &healthcheck
  interval: 10s
  timeout: 5s
  retries: 6
  start_period: 2m

services:
  gateway:
    <<: *service
    image: trophic/gateway:0.2.0
    build: {context: ., args: {SERVICE: gateway}}
    mem_limit: 2g
    environment:
      <<: *environment
      TROPHIC_DATABASE_URL: jdbc:postgresql://postgres:5432/trophic
      TROPHIC_DATABASE_USER: trophic
      TROPHIC_DATABASE_PASSWORD: ${TROPHIC_DATABASE_PASSWORD:?set it in .env, see docs/operations.md}
      TROPHIC_ADMIN_TOKEN: ${TROPHIC_ADMIN_TOKEN:?set it in .env, see docs/operations.md}
      # A name without a value is passed on from .env if it is there.
      TROPHIC_OIDC_ISSUER:
      TROPHIC_OIDC_CLIENT_ID:
      TROPHIC_OIDC_CLIENT_SECRET:
      TROPHIC_OIDC_MEMBER_ROLE:
      TROPHIC_OIDC_ADMIN_ROLE:
      QUARKUS_OIDC_ROLES_ROLE_CLAIM_PATH:
      QUARKUS_OIDC_TOKEN_PRINCIPAL_CLAIM:
      QUARKUS_OIDC_AUTHENTICATION_SCOPES:
      QUARKUS_OIDC_ROLES_SOURCE:
      TROPHIC_BEHIND_PROXY:
      TROPHIC_PUBLIC_URL:
      TROPHIC_QUOTA_SWEEPS:
      TROPHIC_QUOTA_BYTES:
      TROPHIC_QUOTA_REQUESTS:
      TROPHIC_WINDOW_BATCHES:
      TROPHIC_WINDOW_BYTES:
      TROPHIC_DATABASE_TIMEOUT:
      TROPHIC_DOWNLOADS:
      TROPHIC_VIEWERS:
      TROPHIC_STALL_TIMEOUT:
    ports: ["${GATEWAY_ADDRESS:-127.0.0.1:8080}:8080"]
    networks: [work, metrics, database, outside]
    depends_on:
      kafka: {condition: service_healthy}
      postgres: {condition: service_healthy}
    healthcheck:
      <<: *healthcheck
      test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8080/q/health/ready"]

  model-service:
    <<: *service
    image: trophic/model-service:0.2.0
    build: {context: ., args: {SERVICE: model-service}}
    mem_limit: 3g
    environment: *environment
    healthcheck:
      <<: *healthcheck
      test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8081/q/health/ready"]

  solver-service:
    <<: *service
    image: trophic/solver-service:0.2.0
    build: {context: ., args: {SERVICE: solver-service}}
    mem_limit: 4g
    environment: *environment
    healthcheck:
      <<: *healthcheck
      test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8082/q/health/ready"]

  metrics-service:
    <<: *service
    image: trophic/metrics-service:0.2.0
    build: {context: ., args: {SERVICE: metrics-service}}
    mem_limit: 3g
    environment: *environment
    healthcheck:
      <<: *healthcheck
      test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8083/q/health/ready"]

  kafka:
    image: apache/kafka:4.1.1
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      # A batch can be 256 MiB.
      KAFKA_SOCKET_REQUEST_MAX_BYTES: "268435456"
      # With Kafka's 300 s and 60 s, a sweep at full speed piles up tens of gigabytes before old batches are deleted.
      KAFKA_LOG_RETENTION_CHECK_INTERVAL_MS: "10000"
      KAFKA_LOG_SEGMENT_DELETE_DELAY_MS: "5000"
      KAFKA_HEAP_OPTS: -Xmx1g
    volumes: ["kafka:/var/lib/kafka/data"]
    networks: [work]
    logging: *logging
    healthcheck:
      <<: *healthcheck
      test: [CMD, bash, -c, ": </dev/tcp/127.0.0.1/9092"]

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: trophic
      POSTGRES_USER: trophic
      POSTGRES_PASSWORD: ${TROPHIC_DATABASE_PASSWORD:?set it in .env, see docs/operations.md}
    shm_size: 256m
    stop_grace_period: 1m
    volumes: ["postgres:/var/lib/postgresql/data"]
    networks: [database]
    logging: *logging
    healthcheck:
      <<: *healthcheck
      # Over TCP: while the database is being created, a temporary server answers on the socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=trophic]

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    read_only: true
    cap_drop: [ALL]
    volumes:
      - ./k8s/components/monitoring/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ./k8s/components/monitoring/alerts.yml:/etc/prometheus/alerts.yml:ro
      - prometheus:/prometheus
    ports: ["127.0.0.1:9090:9090"]
    networks: [metrics, outside]
    logging: *logging

  grafana:
    image: grafana/grafana:12.1.1
    restart: unless-stopped
    cap_drop: [ALL]
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?set it in .env, see docs/operations.md}
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/boards/board.json
      GF_ANALYTICS_REPORTING_ENABLED: "false"
    volumes:
      - ./k8s/components/monitoring/grafana-datasource.yml:/etc/grafana/provisioning/datasources/trophic.yml:ro
      - ./k8s/components/monitoring/grafana-boards.yml:/etc/grafana/provisioning/dashboards/trophic.yml:ro
      - ./k8s/components/monitoring/board.json:/etc/grafana/boards/board.json:ro
      - grafana:/var/lib/grafana
    ports: ["${GRAFANA_ADDRESS:-127.0.0.1:3000}:3000"]
    networks: [outside]
    logging: *logging

networks:
  work: {internal: true}
  database: {internal: true}
  metrics: {internal: true}
  outside: {}

volumes:
  kafka: {}
  postgres: {}
  prometheus: {}
  grafana: {}
