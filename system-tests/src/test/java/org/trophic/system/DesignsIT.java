package org.trophic.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophic.engine.Engine;
import org.trophic.engine.batch.DataFrame;
import org.trophic.engine.batch.DataFrames;
import org.trophic.engine.export.Layout;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.export.ResultQuery;
import org.trophic.engine.export.ResultWriter;
import org.trophic.engine.study.Study;
import org.trophic.events.Event;
import org.trophic.events.EventCodec;
import org.trophic.system.harness.Api;
import org.trophic.system.harness.Broker;
import org.trophic.system.harness.Launch;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.SharedPlatform;
import org.trophic.system.harness.Studies;
import org.trophic.system.harness.TestPlatform;

/** Designs and summaries on the platform, which must give what the engine alone does. */
@ExtendWith(SharedPlatform.class)
class DesignsIT {
    private static final String CHAIN = """
            model: {kind: food-chain, levels: $levels, ea: $ea, ma: 1, r: $r}
            noise: [{species: 1}]
            outputs: [biomass, cv.total]
            """;

    private final TestPlatform platform;
    private final Api api;
    private final Path folder = Project.newFolder("designs");

    DesignsIT(TestPlatform platform) throws IOException {
        this.platform = platform;
        api = platform.api();
    }

    private static String ofEngine(Study study, ResultFormat format, ResultQuery query) throws IOException {
        var out = new ByteArrayOutputStream();
        ResultWriter writer = query.open(format, study, out);
        Engine.sweep(study, 1, writer::write);
        writer.finish();
        return out.toString(UTF_8);
    }

    @Test
    void eachBatchTakesAlongOnlyItsOwnRowsOfATable() throws Exception {
        int rows = 10_000;
        Path table = Files.writeString(
                folder.resolve("runs.csv"),
                IntStream.range(0, rows)
                        .mapToObj(i -> "site " + i + "," + (2 + i % 2) + "," + (1 + i / 7e3))
                        .collect(Collectors.joining("\n", "site,levels,ea\n", "\n")));
        Path study = Files.writeString(
                folder.resolve("study.yaml"), CHAIN + "design: {table: runs.csv}\nsweep: {r: [0, 0.1, 0.4]}");
        Broker broker = new Broker(platform.bootstrapServers());

        String id = api.submit(study, List.of(table)).sweepId();

        assertThat(api.awaitResults(id, "csv"))
                .isEqualTo(ofEngine(Study.read(study), ResultFormat.CSV, ResultQuery.of(Layout.PLAIN)));
        assertThat(api.get("/api/sweeps/" + id + "/results?crossings=r%3D0.5").body())
                .hasSizeGreaterThan(1_000)
                .isEqualTo(
                        ofEngine(Study.read(study), ResultFormat.CSV, new ResultQuery(Layout.PLAIN, false, "r=0.5")));
        assertThat(api.get("/api/sweeps/" + id + "/scenarios/29999")
                        .json()
                        .at("/result/params/site")
                        .asText())
                .isEqualTo("site 9999");
        assertThat(api.get("/api/sweeps/" + id + "/chart?x=ea&y=cv.total")
                        .json()
                        .at("/x/values"))
                .hasSize(1_000);
        assertThat(broker.read("scenarios", broker.written("scenarios")).stream()
                        .filter(record -> record.key().startsWith(id)))
                .hasSizeGreaterThan(3)
                .allSatisfy(record -> {
                    Event.Work work = (Event.Work) EventCodec.decode(record.value());
                    int carried = DataFrames.decode(work.pages()).stream()
                            .mapToInt(DataFrame::rows)
                            .sum();
                    assertThat(carried)
                            .isLessThanOrEqualTo(work.ticket().range().count() / 3 + 2 * 256);
                    assertThat(record.value().length - work.pages().length).isLessThan(2_000);
                });
    }

    @Test
    void sensitivityIsTheSameHereAndThere() throws Exception {
        String study = CHAIN + """
                design: {kind: sensitivity, points: 1000}
                sweep: {levels: [2, 3], ea: {from: 0.5, to: 5}, r: {from: 0, to: 0.6}}
                """;
        Path saved = folder.resolve("indices.csv");
        String sweep = api.run(study);

        try (var download = new Launch(
                "download", api.address().resolve(sweep), "--server", api.address(), "--sensitivity", "--out", saved)) {
            assertThat(download.awaitExit()).as(download.err()).isZero();
        }

        assertThat(saved)
                .content()
                .contains(",,,,ok\n")
                .isEqualTo(ofEngine(Studies.read(study), ResultFormat.CSV, new ResultQuery(Layout.PLAIN, true, null)));
    }

    @Test
    void aQuestionThatDoesNotSuitIsRefused() throws Exception {
        String study = Studies.chains(2);
        String sweep = api.run(study);

        assertThat(api.post("/api/studies/check?crossings=d", study).status()).isEqualTo(200);
        assertThat(List.of(
                        api.post("/api/studies/check?sensitivity=true", study),
                        api.get(sweep + "/results?sensitivity=true"),
                        api.get(sweep + "/results?sensitivity=yes"),
                        api.get(sweep + "/results?crossings="),
                        api.get(sweep + "/events?format=parquet")))
                .allMatch(answer -> answer.status() == 400);
    }

    @Test
    void aSummaryNeedsTheWholeSweep() throws Exception {
        String sweep = "/api/sweeps/" + api.submit(Studies.chains(10_000_000)).sweepId();
        api.post(sweep + "/cancel", "");

        Api.Answer answer = api.get(sweep + "/results?crossings=r&partial=true");

        api.delete(sweep);
        assertThat(answer.status()).isEqualTo(409);
        assertThat(answer.body()).contains("A summary needs them all");
    }

    @Test
    void theErrorNamesAFileThatWasNotSent() throws Exception {
        assertThat(api.submit(CHAIN + "design: {table: my/runs.csv}")
                        .json()
                        .path("missingFile")
                        .asText())
                .isEqualTo("my/runs.csv");
    }
}
