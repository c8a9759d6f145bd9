package org.trophic.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.strimzi.api.kafka.model.kafka.Kafka;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophic.engine.export.ResultFormat;
import org.trophic.local.Database;
import org.trophic.local.Service;
import org.trophic.system.harness.Api;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.SharedPlatform;
import org.trophic.system.harness.Studies;
import org.trophic.system.harness.TestPlatform;

/** Runs the packaged services with the variables, files and memory that a deployment gives them, addresses aside. */
@ExtendWith(SharedPlatform.class)
class DeploymentIT {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** With 162 populations, the solver needs OpenBLAS. */
    private static final String STUDY = """
            model: {kind: food-chain, levels: 3, ea: 1, ma: 1}
            landscape: {patches: 54, topology: ring}
            dispersal: {rate: $d}
            noise:
              - {species: 1, patch: 1}
            sweep:
              d: [0.1, 1, 10]
            outputs: [cv]
            """;

    private final Path root = Project.newFolder("deployment");
    private final Map<Service, Child> services = new EnumMap<>(Service.class);
    private final Database database;

    DeploymentIT(TestPlatform platform) throws SQLException {
        database = newDatabase(platform.database());
    }

    @AfterEach
    void stopServices() {
        services.values().forEach(Child::close);
    }

    @Test
    void theProductionOverlayRunsASweepThatKedaAndPrometheusCanSee() throws Exception {
        Overlay overlay = Overlay.named("production");
        var settings = new HashMap<String, String>();
        overlay.all(Kafka.class)
                .get(0)
                .getSpec()
                .getKafka()
                .getConfig()
                .forEach((name, value) -> settings.put(name, value.toString()));
        try (var broker = new Broker(settings)) {
            broker.awaitReady();
            start(
                    broker.plainAddress(),
                    service -> overlay.serviceContainer(service, secrets(broker).forKubernetes()));

            assertSweepRuns();
            assertThat(brokerWarnings()).isEmpty();
            assertScalersReadRealGroups(overlay, broker);
            broker.send("trophic.scenarios", "not an event");
            assertEverySeriesIsReported();
        }
    }

    /** The services are told only of the listener that demands TLS and SCRAM. Their admin clients create the topics. */
    @Test
    void theExistingOverlayRunsASweepOverTlsAndSasl() throws Exception {
        Overlay overlay = Overlay.named("existing");
        try (var broker = new Broker(Map.of("auto.create.topics.enable", "false"))) {
            broker.awaitReady();
            start(
                    broker.secureAddress(),
                    service -> overlay.serviceContainer(service, secrets(broker).forKubernetes()));

            assertSweepRuns();
            assertThat(brokerWarnings())
                    .as("for a broker as Kafka ships it")
                    .satisfiesExactly(
                            warning -> assertThat(warning).contains("log.retention.check.interval.ms=300000"),
                            warning -> assertThat(warning).contains("socket.request.max.bytes"));
            assertEverySeriesIsReported(List.of(new Monitoring.Selector("trophic_lag_batches", List.of("} 0.0"))));
            for (Child service : services.values()) {
                assertThat(service.log()).noneMatch(line -> line.contains(Secrets.KAFKA_PASSWORD));
            }
        }
    }

    @Test
    void composeRunsASweep() throws Exception {
        Compose compose = Compose.read();
        try (var broker = new Broker(compose.brokerSettings())) {
            broker.awaitReady();
            start(
                    broker.plainAddress(),
                    service -> compose.serviceContainer(service, secrets(broker).forCompose()));

            assertSweepRuns();
            assertThat(brokerWarnings()).isEmpty();
        }
    }

    private interface Containers {
        ServiceContainer of(Service service) throws IOException;
    }

    private void start(String kafka, Containers containers) throws IOException {
        Map<String, String> addresses = Map.of(
                "QUARKUS_HTTP_HOST",
                "127.0.0.1",
                "KAFKA_BOOTSTRAP_SERVERS",
                kafka,
                "TROPHIC_DATABASE_URL",
                database.jdbcUrl(),
                "TROPHIC_DATABASE_USER",
                database.user());
        for (Service service : Service.values()) {
            services.put(service, containers.of(service).start(root.resolve(service.module()), addresses));
        }
        for (Service service : Service.values()) {
            Child child = services.get(service);
            for (String probe : containers.of(service).probes()) {
                child.awaitUntil(() -> child.api().get(probe).status() == 200);
            }
        }
    }

    private void assertSweepRuns() throws Exception {
        Child gateway = services.get(Service.GATEWAY);

        String sweep = "/api/sweeps/" + asAdmin("POST", "/api/sweeps", STUDY).sweepId();
        gateway.awaitUntil(() ->
                !asAdmin("GET", sweep, "").json().required("state").asText().equals("running"));

        assertThat(asAdmin("GET", sweep + "/results?format=csv", "").body())
                .isEqualTo(Studies.resultsOfEngine(STUDY, ResultFormat.CSV))
                .contains(",ok,");
        try (Stream<Path> files = Files.walk(root.resolve("solver-service/var/lib/trophic"))) {
            assertThat(files)
                    .as("OpenBLAS, in the mounted folder")
                    .anyMatch(file -> file.getFileName().toString().contains("jniopenblas"));
        }
        for (Child service : services.values()) {
            assertThat(service.log())
                    .isNotEmpty()
                    .allMatch(line -> line.startsWith("{"), "JSON")
                    .noneMatch(line ->
                            line.contains("Unrecognized configuration key") || line.contains(Secrets.ADMIN_TOKEN));
        }
        assertThat(gateway.api().get(sweep).status()).as("without the token").isEqualTo(401);
    }

    private List<String> brokerWarnings() throws IOException {
        return services.get(Service.GATEWAY).log().stream()
                .filter(line -> line.contains("BrokerCheck"))
                .toList();
    }

    private static void assertScalersReadRealGroups(Overlay overlay, Broker broker) throws Exception {
        try (Admin admin = broker.admin()) {
            for (Keda.ScaledObject scaler : overlay.all(Keda.ScaledObject.class)) {
                Keda.KafkaLag lag = scaler.trigger().metadata();
                await().untilAsserted(() -> assertThat(admin.listConsumerGroupOffsets(lag.consumerGroup())
                                .partitionsToOffsetAndMetadata()
                                .get()
                                .keySet())
                        .extracting(TopicPartition::topic)
                        .containsOnly(lag.topic()));
                assertThat(admin.describeTopics(List.of(lag.topic()))
                                .allTopicNames()
                                .get()
                                .get(lag.topic())
                                .partitions())
                        .hasSizeGreaterThanOrEqualTo(scaler.spec().maxReplicaCount());
            }
        }
    }

    private void assertEverySeriesIsReported() throws IOException {
        assertEverySeriesIsReported(Monitoring.selectors());
    }

    private void assertEverySeriesIsReported(List<Monitoring.Selector> selectors) {
        await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
            var samples = new ArrayList<String>();
            for (Child service : services.values()) {
                samples.addAll(service.api().get("/q/metrics").body().lines().toList());
            }
            assertThat(selectors)
                    .isNotEmpty()
                    .allMatch(selector -> samples.stream().anyMatch(selector::matches));
        });
    }

    private Api.Answer asAdmin(String method, String path, String body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(
                        services.get(Service.GATEWAY).api().address().resolve(path))
                .headers("Authorization", "Bearer " + Secrets.ADMIN_TOKEN, "Content-Type", "application/yaml")
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        HttpResponse<String> response = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
        return new Api.Answer(response.statusCode(), "", response.body());
    }

    private Secrets secrets(Broker broker) throws IOException {
        return new Secrets(database.user(), database.password(), broker.certificate());
    }

    private static Database newDatabase(Database server) throws SQLException {
        String name = "deployment_" + UUID.randomUUID().toString().replace("-", "");
        try (Connection connection = DriverManager.getConnection(server.jdbcUrl(), server.user(), server.password());
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name);
        }
        return new Database(server.jdbcUrl().replaceFirst("/[^/]*$", "/" + name), server.user(), server.password());
    }
}
