package org.trophic.engine.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trophic.engine.Engine;
import org.trophic.engine.Results;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;

class ScatterTest {
    private static final String CHAIN = """
            model: {kind: food-chain, levels: 2, ea: $ea, ma: $ma, g: $g}
            outputs: [biomass]
            """;
    private static final Study DRAWN = Results.study(CHAIN + """
            design: {kind: sensitivity, points: 600}
            sweep: {ea: {from: 1, to: 2}, ma: {from: 0.1, to: 10, scale: log}, g: [1, 2]}
            """);
    private static final Study TABLE = Study.read(new StudySource(
            "study.yaml",
            (CHAIN + "design: {table: t.csv}\nsweep: {g: [1, 2, 3, 4]}").getBytes(UTF_8),
            Map.of("t.csv", "ea,ma\n3,1\n1,5\n2,4".getBytes(UTF_8))));

    private static JsonNode draw(Study study, Plot plot) throws IOException {
        Chart chart = new Chart(study, plot);
        Engine.sweep(study, 2, chart::add);
        return Results.parse(chart.json()).get(0);
    }

    private static Plot plot(String x, String colour, Map<String, Integer> where) {
        return new Plot("", x, "biomass", colour, List.of(), where, false);
    }

    private static void assertShowsItsScenarios(Study study, JsonNode chart, String x) {
        List<JsonNode> results = Results.of(study);
        for (int i = 0; i < chart.at("/x/values").size(); i++) {
            JsonNode result = results.get(chart.at("/panels/0/scenario/0/" + i).asInt() - 1);
            assertThat(chart.at("/x/values/" + i).asDouble())
                    .isEqualTo(result.at("/params/" + x).asDouble());
            assertThat(chart.at("/panels/0/values/0/" + i).asDouble()).isEqualTo(Results.number(result, "/biomass/0"));
        }
    }

    @Test
    void eachDotIsOneIndependentDrawAndNoOtherVariableIsSaidToBeHeld() throws IOException {
        JsonNode chart = draw(DRAWN, plot("ma", "species", Map.of()));

        assertThat(chart.at("/x/sampled").asBoolean()).isTrue();
        assertThat(Arrays.stream(Results.vector(chart, "/x/values")).distinct()).hasSize(1_000);
        assertThat(chart.get("fixed")).isEmpty();
        assertShowsItsScenarios(DRAWN, chart, "ma");
    }

    @Test
    void aGridBesideATableIsHeldOrDrawnAsCurvesRowByRow() throws IOException {
        JsonNode dots = draw(TABLE, plot("ea", "", Map.of("g", 2)));
        JsonNode curve = draw(TABLE, plot("g", "", Map.of("_point", 1)));

        assertThat(dots.at("/panels/0/scenario/0")).hasToString("[3,7,11]");
        assertShowsItsScenarios(TABLE, dots, "ea");
        assertThat(curve.at("/panels/0/scenario/0")).hasToString("[5,6,7,8]");
        assertThat(curve.at("/fixed/0/value").asText()).isEqualTo("Row 2");
    }

    @Test
    void aSampledVariableCanOnlyBeTheXOfAScatterPlot() {
        for (Plot plot : List.of(
                plot("ea", "ma", Map.of()),
                plot("species", "", Map.of("ea", 0)),
                new Plot("", "ea", "ma", "biomass", List.of(), Map.of(), false))) {
            assertThatThrownBy(() -> new Chart(DRAWN, plot))
                    .isInstanceOf(ChartException.class)
                    .hasMessageContaining("scatter plot");
        }
    }

    @Test
    void theUsualPlotsShowEachSampledVariableUnlessAGridIsLonger() {
        assertThat(Outline.plots(DRAWN)).extracting(Plot::x).containsExactly("ea", "ma", "g");
        assertThat(Outline.plots(TABLE))
                .extracting(Plot::x, Plot::facets)
                .containsExactly(tuple("g", List.of("_point")));
    }
}
