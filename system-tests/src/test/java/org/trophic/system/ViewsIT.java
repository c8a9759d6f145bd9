package org.trophic.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophic.engine.Engine;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.chart.Chart;
import org.trophic.engine.chart.Outline;
import org.trophic.engine.chart.ScenarioDetail;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.Study;
import org.trophic.system.harness.Api;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.SharedPlatform;
import org.trophic.system.harness.Studies;
import org.trophic.system.harness.TestPlatform;

/** What the dashboard reads: examples, outlines, charts, scenarios and its own files. */
@ExtendWith(SharedPlatform.class)
class ViewsIT {
    private static final String STUDY = Studies.chains(1500);

    private final Api api;

    ViewsIT(TestPlatform platform) {
        this.api = platform.api();
    }

    @Test
    void offersEveryExampleWithItsFiles() throws Exception {
        Path folder = Project.HOME.resolve("examples");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(api.get("/api/examples").json().findValuesAsText("id"))
                    .map(id -> folder.resolve(id + ".yaml"))
                    .containsExactlyInAnyOrderElementsOf(
                            files.filter(file -> file.toString().endsWith(".yaml"))
                                    .toList());
        }

        JsonNode pond = api.get("/api/examples/pond-web").json();
        assertThat(folder.resolve(pond.path("fileName").asText()))
                .content(UTF_8)
                .isEqualTo(pond.path("text").asText());
        assertThat(pond.path("files"))
                .hasSize(3)
                .allSatisfy(file -> assertThat(folder.resolve(file.path("name").asText()))
                        .hasBinaryContent(
                                Base64.getDecoder().decode(file.path("base64").asText())));
        assertThat(api.get("/api/examples/nothing").status()).isEqualTo(404);
    }

    @Test
    void checksAStudyWithoutRunningIt() throws Exception {
        String study = STUDY.replace("Chains under mortality", "Only checked");

        assertThat(api.post("/api/studies/check", study).body()).isEqualTo(Outline.json(Studies.read(study)));
        JsonNode problem = api.post("/api/studies/check?file=mine.yaml", study.replace("patches", "pathces"))
                .json();
        assertThat(problem.path("file").asText()).isEqualTo("mine.yaml");
        assertThat(problem.path("line").asInt()).isEqualTo(3);
        assertThat(api.get("/api/sweeps?q=only+checked")
                        .json()
                        .required("total")
                        .asInt())
                .isZero();
    }

    @Test
    void showsASweepAsTheEngineDoes() throws Exception {
        String sweep = api.run(STUDY);
        Study study = Studies.read(STUDY);
        List<ResultBatch> batches = new ArrayList<>();
        Engine.sweep(study, 1, batches::add);
        var curves = new Chart(study, new Plot("A & B", "d", "cv.species", "species", List.of("r"), Map.of(), true));
        var map = new Chart(study, new Plot("", "d", "r", "synchrony", List.of(), Map.of("species", 2), false));
        batches.forEach(curves::add);
        batches.forEach(map::add);

        assertThat(api.get(sweep + "/study").json().path("text").asText()).isEqualTo(STUDY);
        assertThat(api.get(sweep + "/outline").body()).isEqualTo(Outline.json(study));
        assertThat(chart(sweep + "/chart?x=d&y=cv.species&colour=species&facets=r&scale=log&title=A+%26+B"))
                .isEqualTo(curves.json());
        assertThat(chart(sweep + "/chart?x=d&y=r&colour=synchrony&where=species:2"))
                .isEqualTo(map.json());
        assertThat(api.get(sweep + "/scenarios/4499").body())
                .isEqualTo(ScenarioDetail.json(study, batches.get(batches.size() - 1), 4498));
    }

    @Test
    void saysWhatIsWrongWithARequest() throws Exception {
        String sweep = api.run(Studies.chains(2));
        Map.of(
                        "/chart",
                        "x and y",
                        "/chart?x=nothing&y=synchrony",
                        "nothing",
                        "/chart?x=d&y=synchrony&where=r",
                        "name:index",
                        "/chart?x=d&y=synchrony&where=r:-1",
                        "whole number",
                        "/chart?x=d&y=synchrony&scale=cubic",
                        "linear or log",
                        "/scenarios/first",
                        "whole number",
                        "/events?results=no",
                        "true or false")
                .forEach((path, cause) -> assertThat(path).satisfies(asked -> {
                    JsonNode problem = api.get(sweep + asked).json();
                    assertThat(problem.path("status").asInt()).isEqualTo(400);
                    assertThat(problem.path("detail").asText()).contains(cause);
                }));
        assertThat(api.get(sweep + "/scenarios/0").status()).isEqualTo(404);
        assertThat(api.get(sweep + "/scenarios/7").status()).isEqualTo(404);
    }

    @Test
    void servesTheDashboardCompressedGuardedAndRevalidated() throws Exception {
        HttpResponse<InputStream> module = api.open("/lib/html.js", "Accept-Encoding", "gzip");
        assertThat(new GZIPInputStream(module.body())).asString(UTF_8).contains("export");
        assertThat(module.headers().firstValue("Content-Security-Policy").orElseThrow())
                .startsWith("default-src 'self';")
                .doesNotContain("script-src");
        assertThat(module.headers().allValues("X-Content-Type-Options")).containsExactly("nosniff");
        assertThat(module.headers().allValues("Cache-Control")).containsExactly("no-cache");

        String tag = module.headers().firstValue("ETag").orElseThrow();
        assertThat(api.open("/lib/html.js", "If-None-Match", tag).statusCode()).isEqualTo(304);
        assertThat(api.open("/lib/echarts.js", "If-None-Match", tag).statusCode())
                .isEqualTo(200);
    }

    @Test
    void describesTheSameRoutesAsTheManual() throws Exception {
        List<String> documented = Pattern.compile("^\\| `([A-Z]+ /(?:api|auth)/[^`?]+)", Pattern.MULTILINE)
                .matcher(Files.readString(Project.HOME.resolve("docs/api.md")))
                .results()
                .map(row -> row.group(1))
                .toList();

        List<String> described = new ArrayList<>();
        for (var route : api.get("/q/openapi?format=json").json().path("paths").properties()) {

            for (var operation : route.getValue().properties()) {
                assertThat(operation.getValue().path("summary").asText())
                        .as(route.getKey())
                        .isNotEmpty();
                described.add(operation.getKey().toUpperCase(Locale.ROOT) + " " + route.getKey());
            }
        }
        assertThat(described).containsExactlyInAnyOrderElementsOf(documented);
    }

    private String chart(String path) throws Exception {
        while (true) {
            HttpResponse<InputStream> response = api.open(path);
            String chart = new String(response.body().readAllBytes(), UTF_8);
            if (response.headers().firstValue("Trophic-Behind").orElseThrow().equals("false")) {
                return chart;
            }
        }
    }
}
