package org.trophic.engine.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.Engine;
import org.trophic.engine.Results;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.export.SensitivitySummary.Page;
import org.trophic.engine.study.Study;

/** What a page shows is what the downloaded tables hold. */
class SummariesTest {
    private static final String CHAIN = """
            model: {kind: food-chain, levels: 4, ea: $ea, ma: 10, r: %s}
            landscape: {patches: 2}
            dispersal: {rate: $d}
            noise: [{species: 1, patch: 1}]
            outputs: [synchrony, correlation]
            """;

    private static final String DRAWN = """
            design: {kind: sensitivity, points: 64}
            sweep: {ea: {from: 0.01, to: 10, scale: log}, d: {from: 0.01, to: 100, scale: log}}
            """;

    private static JsonNode gathered(Study study, Summary summary) throws IOException {
        Engine.sweep(study, 2, batch -> summary.add(ResultBatch.decode(batch.encode(), summary::reads)));
        return Results.parse(summary.json()).get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.1"})
    void sensitivityIsThatOfTheTableWithOrWithoutHoles(String mortality) throws IOException {
        Study study = Results.study(CHAIN.formatted(mortality) + DRAWN);
        JsonNode page = gathered(study, new SensitivitySummary(study, new Page("synchrony", 1, 2)));
        List<JsonNode> table = Results.of(
                study, new ResultQuery(new Layout(false, false, List.of("synchrony_s2", "synchrony_s3")), true, null));

        List<String> shown = new ArrayList<>();
        for (JsonNode column : List.of(page.get("ok"), page.at("/columns/0"), page.at("/columns/1"))) {
            for (JsonNode row : column.get("ranked")) {
                shown.add(column.get("name") + " " + column.get("basis") + " " + row.get("variable")
                        + List.of(
                                numbers(row, "/first/0", "/first/1", "/first/2"),
                                numbers(row, "/total/0", "/total/1", "/total/2")));
            }
        }
        assertThat(shown)
                .containsExactlyElementsOf(table.stream()
                        .map(row -> row.get("column") + " " + row.get("basis") + " " + row.get("variable")
                                + List.of(
                                        numbers(row, "/first", "/first_low", "/first_high"),
                                        numbers(row, "/total", "/total_low", "/total_high")))
                        .toList());
        assertThat(page.at("/columns/0/basis").asText()).isEqualTo(mortality.equals("0") ? "all" : "ok");
        assertThat(page.at("/columns/0/points").asLong())
                .isEqualTo(Results.of(study).stream()
                        .filter(result -> result.get("status").asText().equals("ok"))
                        .count());
    }

    private static List<Double> numbers(JsonNode row, String... pointers) {
        return List.of(pointers).stream().map(at -> Results.number(row, at)).toList();
    }

    @Test
    void aWideFieldComesInPagesThatFitTheMemory() {
        Study study = Results.study(CHAIN.formatted(0).replace("patches: 2", "patches: 3") + DRAWN);

        assertThat(Page.of(study, "correlation", 63)).isEqualTo(new Page("correlation", 0, 64));
        assertThat(Page.of(study, "correlation", 143)).isEqualTo(new Page("correlation", 128, 16));
        assertThat(new SensitivitySummary(study, Page.of(study, "correlation", 0)).bytes())
                .isLessThan(Summary.MAX_BYTES);
        assertThatThrownBy(() -> Page.of(study, "correlation", 144)).hasMessageContaining("from 0 to 143");
        assertThatThrownBy(() -> Page.of(study, "cv", 0)).hasMessageContaining("no field 'cv'", "synchrony");
    }

    @Test
    void crossingsAreTheFirstRowsOfThePooledTableAndNameTheNearestScenario() throws IOException {
        Study study = Results.study(CHAIN.formatted(0) + """
                replicates: 2
                sweep: {d: {from: 1e5, to: 1e-5, points: 21, scale: log}, ea: {from: 0.1, to: 1, points: 30}}
                """);
        JsonNode found = gathered(study, new CrossingsSummary(study, "correlation", "d=0.1"));
        List<JsonNode> table =
                Results.of(study, new ResultQuery(new Layout(true, false, List.of("correlation")), false, "d=0.1"));

        assertThat(found.get("count").asInt()).isEqualTo(table.size()).isGreaterThan(1000);
        assertThat(found.get("crossings")).hasSize(1000);
        for (int i = 0; i < 1000; i++) {
            JsonNode crossing = found.get("crossings").get(i);
            assertThat(numbers(crossing, "/x", "/before", "/after", "/values/1"))
                    .isEqualTo(numbers(table.get(i), "/d", "/before", "/after", "/ea"));
            assertThat(crossing.get("column")).isEqualTo(table.get(i).get("column"));
            double nearest = study.design().number(crossing.get("scenario").asLong() - 1, 0);
            assertThat(Math.abs(Math.log10(nearest / crossing.get("x").asDouble())))
                    .isLessThanOrEqualTo(0.25);
        }
    }

    @Test
    void refusesToFollowMoreCurvesThanFit() {
        Study study = Results.study(CHAIN.formatted(0) + "sweep: {d: [1, 2], ea: {from: 1, to: 2, points: 20000}}");

        assertThatThrownBy(() -> new CrossingsSummary(study, "correlation", "d"))
                .isInstanceOf(LayoutException.class)
                .hasMessageContaining("too many to show");
    }
}
