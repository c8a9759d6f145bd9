package org.trophic.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.trophic.engine.export.Layout;
import org.trophic.engine.export.ResultFormat;
import org.trophic.system.harness.Api;
import org.trophic.system.harness.Launch;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.SharedPlatform;
import org.trophic.system.harness.Studies;
import org.trophic.system.harness.TestPlatform;

/** A study goes in at the gateway, passes the three workers and the database, and comes out as a table. */
@ExtendWith(SharedPlatform.class)
class PipelineIT {
    private final Api api;

    PipelineIT(TestPlatform platform) {
        this.api = platform.api();
    }

    @Test
    void givesTheSameResultsAsTheEngineAlone() throws Exception {
        String study = Studies.chains(1500); // several batches, the last not full

        String id = api.submit(study).sweepId();

        for (ResultFormat format : List.of(ResultFormat.CSV, ResultFormat.JSONL)) {
            assertThat(api.awaitResults(id, format.extension()).lines())
                    .containsExactlyElementsOf(
                            Studies.resultsOfEngine(study, format).lines().toList());
        }
        JsonNode sweep = api.get("/api/sweeps/" + id).json();
        assertThat(sweep.path("state").asText()).isEqualTo("done");
        assertThat(sweep.path("done").asInt()).isEqualTo(4500);
        assertThat(sweep.at("/statuses/ok").asInt()).isEqualTo(3000);
        assertThat(sweep.at("/statuses/infeasible").asInt()).isEqualTo(1500);
        assertThat(api.get("/api/sweeps").json().findValuesAsText("id")).contains(id);
    }

    @Test
    void refusesABadStudyAndSaysWhere() throws Exception {
        long sweeps = sweepCount();

        Api.Answer answer = api.submit(Studies.chains(2).replace("patches", "pathces"));

        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.contentType()).startsWith("application/problem+json");
        assertThat(answer.json().path("line").asInt()).isEqualTo(3);
        assertThat(answer.json().path("key").asText()).contains("pathces");
        assertThat(answer.json().path("suggestion").asText()).contains("patches");
        assertThat(sweepCount()).isEqualTo(sweeps);
    }

    @Test
    void startsOneSweepForOneIdempotencyKey() throws Exception {
        long sweeps = sweepCount();
        String key = UUID.randomUUID().toString();

        String id = api.submit(Studies.chains(2), key).sweepId();

        assertThat(api.submit(Studies.chains(2), key).sweepId()).isEqualTo(id);
        assertThat(api.submit(Studies.chains(3), key).status()).isEqualTo(422);
        assertThat(sweepCount()).isEqualTo(sweeps + 1);
    }

    @Test
    void theCommandWritesTheSameFileWithAndWithoutAServer(@TempDir Path folder) throws Exception {
        Path study = Files.writeString(folder.resolve("my chains.yaml"), Studies.chains(5));

        try (var here = new Launch("run", study);
                var there = new Launch("run", study, "--server", api.address())) {
            assertThat(here.awaitExit()).as(here.err()).isZero();
            assertThat(there.awaitExit()).as(there.err()).isZero();
            assertThat(there.workingDirectory().resolve("my chains.csv"))
                    .isNotEmptyFile()
                    .hasSameTextualContentAs(here.workingDirectory().resolve("my chains.csv"));
        }
    }

    /** Scenarios at rest with and without the grazer, in cycles, and on a line of equilibria. */
    @Test
    void survivorsAndCyclesPassThroughAsTheyAre() throws Exception {
        String study = """
                model: {kind: food-web, interactions: [[-1, -1, -1], [1, 0, 0], [1, 0, 0]], growth: [$K, -0.5, $m]}
                feeding: {handling: 1}
                extinctions: allow
                noise: [{species: all, z: 1}]
                sweep: {m: [-0.5, -0.9], K: [0.5, 2, 4]}
                outputs: [biomass, persistence, fluxes, cv, resilience]
                """;

        String results = api.awaitResults(api.submit(study).sweepId(), "jsonl");

        assertThat(results.lines())
                .containsExactlyElementsOf(Studies.resultsOfEngine(study, ResultFormat.JSONL)
                        .lines()
                        .toList());
        assertThat(results).contains("species 3 dies out", "cycles or chaos", "line of equilibria");
    }

    @Test
    void theCommandSendsTheDataFilesAlong() throws Exception {
        Path study = Project.HOME.resolve("examples/pond-web.yaml");
        try (var here = new Launch("run", study, "--out", "pond.csv");
                var there = new Launch("run", study, "--out", "pond.csv", "--server", api.address())) {
            assertThat(here.awaitExit()).as(here.err()).isZero();
            assertThat(there.awaitExit()).as(there.err()).isZero();
            assertThat(there.workingDirectory().resolve("pond.csv"))
                    .isNotEmptyFile()
                    .hasSameBinaryContentAs(here.workingDirectory().resolve("pond.csv"));
        }
    }

    @Test
    void refusesAStudyWithoutItsFilesEvenIfTheServerCouldOpenThem() throws Exception {
        Path examples = Project.HOME.resolve("examples");
        String study = Files.readString(examples.resolve("pond-web.yaml")).replace("pond/", examples + "/pond/");
        for (String route : List.of("/api/sweeps", "/api/studies/check")) {
            Api.Answer answer = api.post(route, study);
            assertThat(answer.status()).isEqualTo(400);
            assertThat(answer.json().path("problem").asText()).contains("was not sent with the study");
        }
    }

    @Test
    void carriesAScenarioOfSeveralMebibytes() throws Exception {
        String study = """
        model: {kind: food-chain, levels: 2, ea: 2, ma: 1}
        landscape: {patches: 300, topology: ring}
        dispersal: {rate: 1}
        outputs: [net_effects]
        """;
        String sweep = api.run(study);

        JsonNode view = api.get(sweep).json();
        assertThat(view.at("/statuses/ok").asInt()).isOne();
        assertThat(view.path("storedBytes").asLong()).isGreaterThan(2 << 20);
        assertThat(api.open(sweep + "/results?format=jsonl").body())
                .hasBinaryContent(Studies.resultsOfEngine(study, ResultFormat.JSONL, Layout.PLAIN));
    }

    @Test
    void downloadsEveryLayoutAsTheEngineWritesIt() throws Exception {
        String study = Studies.chains(300) + "replicates: 3\n"; // a batch ends amid the replicates of a combination
        String sweep = api.run(study);
        Map<String, Layout> layouts = Map.of(
                "", Layout.PLAIN,
                "&pooled=true", new Layout(true, false, List.of()),
                "&long=true", new Layout(false, true, List.of()),
                "&columns=cv,m1", new Layout(false, false, List.of("cv", "m1")),
                "&pooled=true&long=true&columns=synchrony", new Layout(true, true, List.of("synchrony")));

        for (ResultFormat format : ResultFormat.values()) {

            for (var layout : layouts.entrySet()) {
                String path = sweep + "/results?format=" + format.extension() + layout.getKey();
                assertThat(api.open(path).body().readAllBytes())
                        .as(path)
                        .isEqualTo(Studies.resultsOfEngine(study, format, layout.getValue()));
            }
        }
        assertThat(api.get(sweep + "/results?columns=nothing").status()).isEqualTo(400);
    }

    private long sweepCount() throws Exception {
        return api.get("/api/sweeps").json().required("total").asLong();
    }

    @Test
    void refusesForeignHostsAndOriginsEvenWithoutALogin() throws Exception {
        assertThat(api.open("/api/sweeps", "Origin", "https://other.example").statusCode())
                .isEqualTo(403);
        try (var socket = new Socket(api.address().getHost(), api.address().getPort())) {
            socket.getOutputStream().write("GET /api/sweeps HTTP/1.1\r\nHost: other.example\r\n\r\n".getBytes(UTF_8));
            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine())
                    .contains(" 403 ");
        }
    }
}
