package org.trophic.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophic.local.Replica;
import org.trophic.local.Service;
import org.trophic.system.harness.Api;
import org.trophic.system.harness.Broker;
import org.trophic.system.harness.Restartable.Freeze;
import org.trophic.system.harness.SharedPlatform;
import org.trophic.system.harness.SlowTest;
import org.trophic.system.harness.Studies;
import org.trophic.system.harness.TestPlatform;

/** Parts that neither answer nor hang up, which is also how a network partition looks from the other side. */
@ExtendWith(SharedPlatform.class)
class FrozenPeersIT {
    private static final Duration PROMISED = Duration.ofSeconds(15);

    private final TestPlatform platform;
    private final Api api;
    private final Broker broker;

    FrozenPeersIT(TestPlatform platform) {
        this.platform = platform;
        this.api = platform.api();
        this.broker = new Broker(platform.bootstrapServers());
    }

    @SlowTest
    void aFrozenDatabaseBrings503AndTheSweepGoesOnAfterwards() throws Exception {
        var sweep = new LongSweep(api, 60_000);
        sweep.advance(1);

        try (Freeze ignored = platform.postgres().freeze()) {
            HttpClient client =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
            List<CompletableFuture<HttpResponse<String>>> answers = Stream.of(
                            request("/api/sweeps"),
                            request("/api/sweeps").POST(HttpRequest.BodyPublishers.ofString(Studies.chains(2))),
                            request("/q/health/ready"))
                    .map(request -> client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()))
                    .toList();

            assertThat(answers).extracting(answer -> answer.join().statusCode()).containsOnly(503);
            assertThat(api.get("/q/health/live").status()).isEqualTo(200);
        }

        sweep.assertEndsUndisturbed();
        assertThat(api.get("/q/health/ready").status()).isEqualTo(200);
    }

    /** The gateway stores a result while the broker is away, and no later message comes to carry the offset along. */
    @SlowTest
    void aCommitThatFailsLeavesNoLag() throws Exception {
        Path log = platform.replicas(Service.GATEWAY).get(0).part().log();
        int logged = Files.readString(log).length();
        long solved = broker.written("covariances");
        String id;
        try (Freeze metrics = platform.service(Service.METRICS).freeze()) {
            id = api.submit(Studies.chains(2)).sweepId();
            await().atMost(LongSweep.PATIENCE).until(() -> broker.written("covariances") > solved);
            try (Freeze ignored = platform.postgres().freeze()) {
                metrics.close();
                awaitLog(log, logged, "Waiting for the database to take sweep " + id);
                platform.kafka().kill();
            }
        }
        assertThat(api.awaitResults(id, "csv")).contains(",ok,");
        awaitLog(log, logged, "A commit of offsets failed");
        platform.kafka().start();

        awaitNoLag();
    }

    @SlowTest
    void aFrozenReplicaLosesItsPartitionsAndDoesNoHarmWhenItWakes() throws Exception {
        Replica spare = platform.addReplica(Service.SOLVER);
        try {
            awaitTwoSolvers();
            var sweep = new LongSweep(api, 60_000);
            sweep.advance(1);
            try (Freeze ignored = platform.service(Service.SOLVER).freeze()) {
                sweep.assertEndsUndisturbed();
            }
            awaitTwoSolvers();

            sweep.assertEndsUndisturbed();
            awaitNoLag();
        } finally {
            spare.part().stop();
        }
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(api.address().resolve(path)).timeout(PROMISED);
    }

    private void awaitTwoSolvers() {
        await().atMost(LongSweep.PATIENCE)
                .until(() -> broker.shares(Service.SOLVER).equals(List.of(2, 2)));
    }

    private void awaitNoLag() {
        await().atMost(LongSweep.PATIENCE)
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(List.of(
                                broker.lag(Service.MODEL, "scenarios"),
                                broker.lag(Service.SOLVER, "jacobians"),
                                broker.lag(Service.METRICS, "covariances"),
                                broker.lag(Service.GATEWAY, "results")))
                        .containsOnly(0L));
    }

    private static void awaitLog(Path log, int from, String text) {
        await().atMost(LongSweep.PATIENCE).until(() -> Files.readString(log).indexOf(text, from) >= 0);
    }
}
