package org.trophic.system.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.trophic.engine.export.ResultFormat;
import org.trophic.local.Part;
import org.trophic.local.Replica;
import org.trophic.local.Service;
import org.trophic.system.harness.Api;
import org.trophic.system.harness.Broker;
import org.trophic.system.harness.Restartable;
import org.trophic.system.harness.SlowTest;
import org.trophic.system.harness.Studies;
import org.trophic.system.harness.TestPlatform;

/**
 * Faults on real processes. The tests share a platform, since a start is slow. Those that count messages come before
 * those that may leave duplicates on their way.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FaultsIT {
    private static final int WINDOW = 4;
    private static final List<String> PIPELINE = List.of("scenarios", "jacobians", "covariances", "results");
    private static final String SMALL = Studies.chains(1500);

    /** Sixteen batches, each of which needs several times the heap that the solver is given below. */
    private static final String KILLER = """
            model: {kind: food-chain, levels: 2, ea: 2, ma: 1}
            landscape: {patches: 1000, topology: ring}
            dispersal: {rate: $d}
            noise: [{species: 1, patch: 1}]
            sweep:
              d: {from: 1, to: 2, points: 16}
            outputs: [cv]
            """;

    private static TestPlatform platform;
    private static Api api;
    private static Broker broker;

    @BeforeAll
    static void start() throws InterruptedException {
        platform = TestPlatform.start(
                Map.of("TROPHIC_WINDOW_BATCHES", String.valueOf(WINDOW), "QUARKUS_LOG_CONSOLE_JSON_ENABLED", "true"));
        api = platform.api();
        broker = new Broker(platform.bootstrapServers());
    }

    @AfterAll
    static void stop() {
        platform.close();
    }

    @SlowTest
    @Order(1)
    void replicasShareTheWorkAndLeaveOnSigtermWithNothingComputedTwice() throws Exception {
        var sweep = new LongSweep(api, 80_000);
        sweep.advance(1);
        sweep.pause();
        Replica gateway = platform.addReplica(Service.GATEWAY);
        Replica solver = platform.addReplica(Service.SOLVER);
        for (Service service : List.of(Service.GATEWAY, Service.SOLVER)) {

            await().atMost(LongSweep.PATIENCE)
                    .until(() -> broker.shares(service).equals(List.of(2, 2)));
        }

        sweep.followAt(new Api(gateway.address()));
        sweep.advance(24);
        sweep.followAt(api);
        sweep.pause();
        assertThat(List.of(batches(gateway, "ok"), batches(solver, "ok"))).allMatch(count -> count > 0);

        for (Replica leaver : List.of(solver, gateway, first(Service.MODEL))) {
            int members = broker.shares(leaver.service()).size();
            sweep.advance(WINDOW + 1);
            CompletableFuture<Void> stopped = CompletableFuture.runAsync(leaver.part()::stop);
            await().atMost(LongSweep.PATIENCE)
                    .pollInterval(Duration.ofMillis(20))
                    .until(() -> !serves(leaver));
            sweep.pause();
            stopped.join();
            assertThat(broker.shares(leaver.service()))
                    .as("members after %s left", leaver.part().name())
                    .hasSize(members - 1);
        }
        platform.service(Service.MODEL).start();
        sweep.resume();

        sweep.assertEndsUndisturbed();
        assertThat(PIPELINE)
                .allSatisfy(topic -> assertThat(broker.written(topic)).as(topic).isEqualTo(sweep.batches()));
    }

    @Test
    @Order(2)
    void queuedBatchesOfCancelledAndDeletedSweepsAreSkipped() throws Exception {
        first(Service.SOLVER).part().stop();
        long solved = broker.written("covariances");
        long answered = broker.written("results");
        String cancelled = api.submit(Studies.chains(100_000)).sweepId();
        String deleted = api.submit(SMALL).sweepId();
        int queued = WINDOW + 1; // the second sweep's first batch uses the reserve
        await().atMost(LongSweep.PATIENCE)
                .until(() -> metric(first(Service.GATEWAY), "trophic_lag_batches{stage=\"solver\"}") == queued);

        api.delete("/api/sweeps/" + deleted);
        api.post("/api/sweeps/" + cancelled + "/cancel", "");
        broker.read("withdrawals", queued);
        platform.service(Service.SOLVER).start();

        await().atMost(LongSweep.PATIENCE).until(() -> broker.written("results") == answered + queued);
        assertThat(broker.written("covariances")).isEqualTo(solved);
        assertSmallSweepRuns();
    }

    @Test
    @Order(3)
    void anUndecodableEventGoesToTheDeadLettersAndEveryStageGoesOn() throws Exception {
        for (String topic : PIPELINE) {
            broker.write(topic, ("nonsense for " + topic).getBytes(UTF_8));
        }

        assertThat(broker.read("dead-letters", PIPELINE.size()))
                .extracting(
                        letter -> new String(letter.value(), UTF_8),
                        letter -> new String(
                                letter.headers().lastHeader("dead-letter-topic").value(), UTF_8))
                .containsExactlyInAnyOrderElementsOf(PIPELINE.stream()
                        .map(topic -> tuple("nonsense for " + topic, "trophic." + topic))
                        .toList());
        assertSmallSweepRuns();
    }

    @SlowTest
    @Order(4)
    void aSweepOutlivesTheKillingOfEveryPart() throws Exception {
        var sweep = new LongSweep(api, 120_000);
        List<Restartable> parts = new ArrayList<>(List.of(platform.kafka(), platform.postgres()));
        Arrays.stream(Service.values()).map(platform::service).forEach(parts::add);

        for (Restartable part : parts) {
            sweep.advance(WINDOW + 1);
            part.kill();
            CompletableFuture<Void> restart = CompletableFuture.runAsync(part::start);
            sweep.pause();
            restart.join();
        }
        Replica neverBack = platform.addReplica(Service.METRICS);
        await().atMost(LongSweep.PATIENCE)
                .until(() -> broker.shares(Service.METRICS).equals(List.of(2, 2)));
        sweep.advance(WINDOW + 1);
        neverBack.part().kill();

        sweep.assertEndsUndisturbed();
    }

    @Test
    @Order(5)
    void withoutItsDatabaseTheApiSaysWhenToComeBack() throws Exception {
        platform.postgres().kill();
        try {
            HttpResponse<InputStream> list = api.open("/api/sweeps");
            list.body().close();
            assertThat(list.statusCode()).isEqualTo(503);
            assertThat(list.headers().firstValue("Retry-After")).hasValue("5");
            assertThat(api.submit(SMALL).status()).isEqualTo(503);
        } finally {
            platform.postgres().start();
        }
        assertSmallSweepRuns();
    }

    @SlowTest
    @Order(6)
    void aSweepThatKeepsKillingTheSolverFailsAndHarmsNoOther() throws Exception {
        first(Service.SOLVER).part().stop();
        Part solver = platform.addReplica(
                        Service.SOLVER, Map.of("JAVA_TOOL_OPTIONS", "-Xmx80m -XX:+ExitOnOutOfMemoryError"))
                .part();
        String killer = api.submit(KILLER).sweepId();
        var innocent = new LongSweep(api, 10_000);

        var deaths = new AtomicInteger();
        await().atMost(Duration.ofMinutes(4)).until(() -> {
            if (!solver.isAlive()) {
                deaths.incrementAndGet();
                solver.start();
            }
            return api.get("/api/sweeps/" + killer)
                    .json()
                    .path("state")
                    .asText()
                    .equals("done");
        });

        JsonNode view = api.get("/api/sweeps/" + killer).json();
        assertThat(view.at("/statuses/failed").asInt()).isEqualTo(16);
        assertThat(view.path("message").asText()).contains("keeps killing the solver service");
        assertThat(deaths)
                .as("at worst two for each batch in flight, and two to convict")
                .hasValueBetween(4, 2 * WINDOW + 2);
        assertThat(solver.log()).content().contains("\"sweep\":\"" + killer + "\"", "\"batch\":\"0\"");
        innocent.assertEndsUndisturbed();
    }

    private static void assertSmallSweepRuns() throws Exception {
        assertThat(api.awaitResults(api.submit(SMALL).sweepId(), "csv"))
                .isEqualTo(Studies.resultsOfEngine(SMALL, ResultFormat.CSV));
    }

    private static boolean serves(Replica replica) throws InterruptedException {
        try {
            return new Api(replica.address()).get("/q/health/live").status() == 200;
        } catch (IOException e) {
            return false;
        }
    }

    private static Replica first(Service service) {
        return platform.replicas(service).get(0);
    }

    private static double batches(Replica replica, String outcome) throws Exception {
        return metric(replica, "trophic_batches_total{outcome=\"" + outcome + "\"");
    }

    private static double metric(Replica replica, String start) throws Exception {
        return new Api(replica.address())
                .get("/q/metrics")
                .body()
                .lines()
                .filter(line -> line.startsWith(start))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .findFirst()
                .orElseThrow();
    }
}
