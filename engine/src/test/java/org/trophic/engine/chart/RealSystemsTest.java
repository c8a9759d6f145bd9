package org.trophic.engine.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.Engine;
import org.trophic.engine.Results;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.Study;

/** What charts need for large webs, landscapes and long sweeps. */
class RealSystemsTest {
    private static final String CHAIN = "model: {kind: food-chain, levels: 2, ea: 1, ma: 1}\n";
    private static final String PONDS = CHAIN + """
            landscape: {patches: 5, links: [[1, 2], [2, 3], [3, 4], [2, 5]], area: [1, 2, 3, 4, $a]}
            dispersal: {rate: [0.1, 1]}
            noise: {species: all, patch: all, sigma: 0.01}
            sweep: {a: [1, 9]}
            """;

    private static JsonNode parse(String json) {
        return Results.parse(json).get(0);
    }

    private static JsonNode correlations(String text, int scenario) {
        Study study = Results.study(text);
        return parse(PatchCorrelations.json(
                study, Engine.run(study, new ScenarioRange(0, (int) study.scenarioCount())), scenario));
    }

    @Test
    void aLargeWebIsRankedAndItsCorrelationsAreAMatrix() {
        String links =
                IntStream.range(1, 12).mapToObj(i -> "[Prey " + i + ", Pike]").collect(Collectors.joining(", "));
        Study study =
                Results.study("model: {kind: food-web, links: [" + links + "]}\nnoise: {species: all, sigma: $s}\n"
                        + "sweep: {s: [1, 2, 3, 4, 5]}\noutputs: [correlation, biomass, cv]");

        assertThat(Outline.plots(study))
                .extracting(Plot::x, Plot::y, Plot::colour)
                .containsExactly(
                        tuple("species", "cv.species", ""),
                        tuple("s", "cv.species", "species"),
                        tuple("species", "biomass", ""),
                        tuple("other_species", "species", "correlation"));
    }

    @Test
    void aLandscapeIsMapped() {
        assertThat(Outline.plots(Results.study(PONDS + "outputs: [cv, blame.total_by_patch]")))
                .extracting(Plot::x, Plot::y)
                .containsExactly(
                        tuple("patch", "cv.population"),
                        tuple("a", "cv.species"),
                        tuple("patch", "blame.total_by_patch"));
    }

    @Test
    void anOutputsOnlyPartIsCharted() {
        assertThat(Outline.plots(Results.study(PONDS + "outputs: [cv.total]")))
                .extracting(Plot::x, Plot::y)
                .containsExactly(tuple("a", "cv.total"));
    }

    @Test
    void aLandscapeThatDiffersBetweenScenariosComesWithEach() {
        Study study = Results.study(PONDS);
        JsonNode outline = parse(Outline.json(study));

        assertThat(outline.at("/landscape/varies").asBoolean()).isTrue();
        assertThat(outline.at("/web/varies").asBoolean()).isFalse();
        assertThat(parse(ScenarioDetail.json(study, Engine.run(study, new ScenarioRange(1, 1)), 1))
                        .at("/landscape/areas/4")
                        .asDouble())
                .isEqualTo(9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"outputs: [biomass]", "outputs: [correlation]"})
    void correlationsBetweenPatchesAreThoseOfTheMatrixWhetherStoredOrNot(String outputs) {
        JsonNode matrix = Results.of(PONDS + "outputs: [correlation]").get(1).get("correlation");
        JsonNode pairs = correlations(PONDS + outputs, 1).get("species");

        for (int species = 0; species < 2; species++) {
            int pair = 0;
            for (int patch = 1; patch < 5; patch++) {
                for (int other = 0; other < patch; other++) {
                    assertThat(pairs.get(species).get(pair++).asDouble())
                            .isCloseTo(
                                    matrix.get(2 * patch + species)
                                            .get(2 * other + species)
                                            .asDouble(),
                                    within(1e-7));
                }
            }
        }
    }

    @Test
    void withoutCorrelationsAMapIsToldWhy() {
        assertThat(correlations(CHAIN + "landscape: {patches: 3}", 0)
                        .get("problem")
                        .asText())
                .contains("no noise");
        assertThat(correlations(PONDS.replace("ma: 1", "ma: 1, r: 9"), 0)
                        .get("problem")
                        .asText())
                .contains("infeasible");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{from: 1, to: 2, points: 100001}",
                "{from: 1, to: 2, points: 1000001}",
                "{from: 2, to: 1, points: 1000001}"
            })
    void aZoomHasEveryValueThatTheWholeLeftOut(String range) {
        Study study =
                Results.study(CHAIN.replace("ea: 1", "ea: $ea") + "sweep: {ea: " + range + "}\noutputs: [biomass]");
        Plot plot = new Plot("", "ea", "biomass", "", List.of(), Map.of(), false);
        Chart chart = new Chart(study, plot, List.of(new Window("ea", 1.2499995, 1.2501005)));
        long[] scenarios = chart.scenarios();
        chart.add(Engine.run(study, new ScenarioRange(scenarios[0], scenarios.length)));
        JsonNode zoomed = parse(chart.json());

        assertThat(scenarios).hasSize((int) (study.scenarioCount() / 10_000 + 1));
        assertThat(zoomed.at("/x/size").asInt()).isEqualTo(scenarios.length);
        assertThat(zoomed.get("complete").asBoolean()).isTrue();
        for (double value : Results.vector(zoomed, "/x/values")) {
            assertThat(value).isBetween(1.2499995, 1.2501005);
        }
        assertThatThrownBy(() -> new Chart(study, plot, List.of(new Window("ea", 5, 6))))
                .hasMessageContaining("no value");
        assertThatThrownBy(() -> new Chart(study, plot, List.of(new Window("species", 1, 2))))
                .hasMessageContaining("no axis");
    }
}
