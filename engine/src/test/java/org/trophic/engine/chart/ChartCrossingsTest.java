package org.trophic.engine.chart;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.Engine;
import org.trophic.engine.Results;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.export.Layout;
import org.trophic.engine.export.ResultQuery;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.Study;

class ChartCrossingsTest {
    private static final int BATCH = 7;
    private static final String CHAIN = """
            model: {kind: food-chain, levels: 4, ea: $ea, ma: 10}
            landscape: {patches: 2}
            dispersal: {rate: $d}
            noise: {species: 1, patch: 1}
            outputs: [synchrony, biomass]
            """;

    private static Plot plot(String x, String y, String colour, String... facets) {
        return new Plot("", x, y, colour, List.of(facets), Map.of(), false);
    }

    /** Fed from the last batch to the first. */
    private static JsonNode drawn(Study study, Plot plot, Window... windows) {
        Chart chart = new Chart(study, plot, List.of(windows));
        for (long first = (study.scenarioCount() - 1) / BATCH * BATCH; first >= 0; first -= BATCH) {
            ScenarioRange range = new ScenarioRange(first, (int) Math.min(BATCH, study.scenarioCount() - first));
            chart.add(Engine.run(study, range).encode());
        }
        return Results.parse(chart.json()).get(0);
    }

    private static List<JsonNode> table(Study study, String along, String columns) {
        return Results.of(study, new ResultQuery(new Layout(true, false, List.of(columns)), false, along));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sweep: {ea: [0.1, 10], d: {from: 1e-5, to: 1e5, points: 21, scale: log}}",
                "sweep: {d: [50, 0.3, 0.002, 1e-5], ea: [0.1, 10]}\nreplicates: 2"
            })
    void areThoseOfTheTable(String sweep) {
        Study study = Results.study(CHAIN + sweep);
        JsonNode chart = drawn(study, plot("d", "synchrony", "species", "ea"));

        List<List<Object>> marked = new ArrayList<>();
        for (JsonNode crossing : chart.get("crossings")) {
            marked.add(List.of(
                    Results.number(chart, "/facets/0/values/" + crossing.get("panel")),
                    "synchrony_s" + (crossing.get("row").asInt() + 1),
                    crossing.get("x").asDouble(),
                    crossing.get("rising").asBoolean() ? "up" : "down"));
            assertThat(study.design().point(crossing.get("scenario").asLong() - 1))
                    .containsAnyOf(
                            crossing.get("before").asDouble(),
                            crossing.get("after").asDouble());
        }
        assertThat(marked)
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(table(study, "d", "synchrony").stream()
                        .map(row -> List.<Object>of(
                                row.get("ea").asDouble(),
                                row.get("column").asText(),
                                row.get("d").asDouble(),
                                row.get("direction").asText()))
                        .toList());
        assertThat(chart.get("crossingsApproximate").asBoolean()).isFalse();
    }

    @Test
    void resilienceChangesSignAtAnUnstableScenario() {
        // The eigenvalues are c ± i.
        Study study = Results.study("""
                model: {kind: jacobian, matrix: [[$c, 1], [-1, $c]]}
                outputs: [resilience]
                sweep: {c: [-1.5, -0.5, 1.5]}
                """);
        JsonNode chart = drawn(study, plot("c", "resilience", ""));

        assertThat(chart.get("crossings")).hasSize(1);
        assertThat(Math.abs(Results.number(chart, "/crossings/0/x"))).isLessThan(1e-12);
    }

    @Test
    void noneIsReadIntoTheNoiseOfASimulation() {
        // The patches are independent, so the true correlation is 0.
        Study study = Results.study("""
                model: {kind: food-web, interactions: [[-1]], growth: $r}
                landscape: {patches: 2}
                noise: {species: 1, patch: all, sigma: 0.01}
                simulation: {duration: 100, runs: 16}
                seed: $seed
                outputs: [simulation]
                sweep: {r: 1, seed: [1, 2, 3, 4, 5, 6, 7, 8]}
                """);
        JsonNode chart = drawn(study, plot("seed", "simulation.correlation", "other_patch"));

        double[] values = Results.vector(chart, "/panels/0/values/1");
        assertThat(Arrays.stream(values).map(Math::signum)).contains(-1.0, 1.0);
        assertThat(chart.get("crossings")).isEmpty();
    }

    @Test
    void areApproximateUntilTheChartIsZoomedToEveryValue() {
        Study study = Results.study(CHAIN + "sweep: {ea: 0.1, d: {from: 1e-5, to: 1000, points: 1500, scale: log}}");
        Plot plot = plot("d", "synchrony", "species");
        double exact = table(study, "d", "synchrony").get(0).get("d").asDouble();

        assertThat(drawn(study, plot).get("crossingsApproximate").asBoolean()).isTrue();
        JsonNode zoomed = drawn(study, plot, new Window("d", exact / 1.1, exact * 1.1));
        assertThat(zoomed.get("crossingsApproximate").asBoolean()).isFalse();
        assertThat(zoomed.get("crossings").findValues("x").stream().map(JsonNode::asDouble))
                .contains(exact);
    }

    @Test
    void belongOnlyToCurvesOfASignedFieldAlongAnOrderedVariable() {
        Study study = Results.study(CHAIN + "sweep: {ea: [0.1, 10, 1], d: [0.01, 100]}");

        assertThat(drawn(study, plot("d", "synchrony", "species")).has("crossings"))
                .isTrue();
        assertThat(List.of(
                        plot("d", "biomass", "species"),
                        plot("ea", "synchrony", "species"),
                        plot("species", "synchrony", "d"),
                        plot("d", "ea", "synchrony")))
                .noneMatch(plot -> drawn(study, plot).has("crossings"));
    }
}
