package org.trophic.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.time.Duration;
import java.util.Arrays;
import org.trophic.engine.export.Layout;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.study.Study;
import org.trophic.system.harness.Api;
import org.trophic.system.harness.Studies;
import org.trophic.system.harness.TestPlatform;

/** A sweep that is paused between faults, so that each of them strikes while batches flow and more are to come. */
final class LongSweep {
    static final Duration PATIENCE = Duration.ofMinutes(2);

    private final String study;
    private final long total;
    private final int batchSize;
    private final String id;
    private Api api;

    LongSweep(Api api, int rates) throws Exception {
        this.api = api;
        this.study = Studies.chains(rates).replace("[biomass, synchrony, cv, m1]", "[synchrony]");
        Study read = Studies.read(study);
        this.total = read.scenarioCount();
        this.batchSize = Math.min(TestPlatform.BATCH_SCENARIOS, read.batchSize());
        this.id = api.submit(study).sweepId();
    }

    long batches() {
        return (total + batchSize - 1) / batchSize;
    }

    void followAt(Api other) {
        api = other;
    }

    /** Waits out a gateway or a database that is starting. */
    void pause() {
        await().atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(20))
                .ignoreExceptions()
                .until(() -> api.post(path() + "/pause", "").status() == 200);
    }

    /** Lets it run, and returns once so many more batches are stored, with many still to come. */
    void advance(int batches) throws Exception {
        long goal = done() + (long) batches * batchSize;
        assertThat(api.post(path() + "/resume", "").status()).isEqualTo(200);
        long reached =
                await().atMost(PATIENCE).pollInterval(Duration.ofMillis(20)).until(this::done, done -> done >= goal);
        assertThat(reached).as("scenarios done, which must be far from all").isLessThan(total - 10L * batchSize);
    }

    void resume() throws Exception {
        api.post(path() + "/resume", "");
    }

    /** Waits for the end. Each scenario must be there once, with the engine's own numbers. */
    void assertEndsUndisturbed() throws Exception {
        byte[] expected = Studies.resultsOfEngine(study, ResultFormat.CSV, Layout.PLAIN);
        await().atMost(PATIENCE)
                .ignoreExceptions()
                .until(() -> view().path("state").asText().equals("done"));

        assertThat(done()).isEqualTo(total);
        assertThat(view().at("/statuses/ok").asLong()).isEqualTo(total / 3 * 2);
        assertThat(view().at("/statuses/infeasible").asLong()).isEqualTo(total / 3);
        try (InputStream download = api.open(path() + "/results?format=csv").body()) {
            assertThat(Arrays.mismatch(download.readAllBytes(), expected))
                    .as("the first byte that differs")
                    .isEqualTo(-1);
        }
    }

    private long done() throws Exception {
        return view().required("done").asLong();
    }

    private JsonNode view() throws Exception {
        return api.get(path()).json();
    }

    private String path() {
        return "/api/sweeps/" + id;
    }
}
