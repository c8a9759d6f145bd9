package org.trophic.engine.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.engine.Engine;
import org.trophic.engine.Results;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.Study;

class ChartTest {
    private static final int BATCH = 11;
    private static final String CHAINS = """
model: {kind: food-chain, levels: $levels, ea: 1, ma: 1, r: $r}
landscape: {patches: 2}
dispersal: {rate: $d}
noise: {species: 1, patch: 1}
sweep: {levels: [2, 3], r: [0, 0.1, 5], d: {from: 0.01, to: 100, points: 5, scale: log}}
outputs: [synchrony, biomass]
""";

    private static Plot plot(String x, String y, String colour, List<String> facets, Map<String, Integer> where) {
        return new Plot("", x, y, colour, facets, where, false);
    }

    private static JsonNode parse(String json) {
        return Results.parse(json).get(0);
    }

    /** Fed from the last batch to the first. */
    private static JsonNode drawn(Study study, Plot plot) {
        Chart chart = new Chart(study, plot);
        for (long first = (study.scenarioCount() - 1) / BATCH * BATCH; first >= 0; first -= BATCH) {
            ScenarioRange range = new ScenarioRange(first, (int) Math.min(BATCH, study.scenarioCount() - first));
            if (chart.needs(range)) {
                chart.add(Engine.run(study, range).encode());
            }
        }
        assertThat(chart.isComplete()).isTrue();
        return parse(chart.json());
    }

    @Test
    void eachCurveOfASpectrumStandsAtItsOwnFrequencies() {
        String text = """
                model: {kind: food-web, interactions: [[-1]], pace: $pace}
                landscape: {patches: [Mill, Fen]}
                noise: {species: 1, patch: Fen}
                sweep: {pace: [1, 1000]}
                outputs: [spectrum.power]
                """;
        List<JsonNode> results = Results.of(text);
        JsonNode chart =
                drawn(Results.study(text), plot("frequency", "spectrum.power", "pace", List.of(), Map.of("patch", 1)));

        assertThat(chart.at("/fixed").findValuesAsText("value")).contains("Fen");
        assertThat(chart.at("/panels/0/times/0")).isNotEqualTo(chart.at("/panels/0/times/1"));
        for (int curve = 0; curve < 2; curve++) {
            assertThat(Results.number(chart, "/panels/0/times/" + curve + "/7"))
                    .isEqualTo(Results.number(results.get(curve), "/spectrum/frequency/7"));
            assertThat(Results.number(chart, "/panels/0/values/" + curve + "/7"))
                    .isPositive()
                    .isEqualTo(Results.number(results.get(curve), "/spectrum/power/7/1"));
        }
    }

    @Test
    void everyPointIsTheNumberOfItsScenario() {
        List<JsonNode> results = Results.of(CHAINS);
        JsonNode chart = drawn(
                Results.study(CHAINS), plot("d", "biomass", "species", List.of("levels"), Map.of("r", 1, "patch", 1)));

        assertThat(chart.at("/fixed/0/value").asText()).isEqualTo("0.1");
        for (int panel = 0; panel < 2; panel++) {
            int levels = panel + 2;
            for (int species = 0; species < 3; species++) {
                for (int x = 0; x < 5; x++) {
                    int scenario = panel * 15 + 5 + x;
                    String cell = "/" + species + "/" + x;
                    assertThat(chart.at("/panels/" + panel + "/scenario" + cell).asInt())
                            .isEqualTo(scenario + 1);
                    assertThat(Results.number(chart, "/panels/" + panel + "/values" + cell))
                            .usingComparator(Double::compare)
                            .isEqualTo(
                                    species < levels
                                            ? Results.number(results.get(scenario), "/biomass/" + (levels + species))
                                            : Double.NaN);
                }
            }
        }
    }

    @Test
    void aMapMarksWhatIsInfeasibleAndWhatIsStillToCome() {
        Study study = Results.study(CHAINS);
        Chart chart = new Chart(study, plot("d", "r", "synchrony", List.of(), Map.of()));
        chart.add(Engine.run(study, new ScenarioRange(8, 4)));

        assertThat(parse(chart.json()).at("/panels/0/status").toString()).isEqualTo("[\".....\",\"...oo\",\"ii...\"]");
        assertThat(chart.isComplete()).isFalse();
        assertThat(chart.needs(new ScenarioRange(15, 15))).isFalse();
    }

    @Test
    void poolsReplicatesAcrossBatches() {
        String yaml = "model: {kind: niche-web, species: 5, connectance: 0.2}\nreplicates: 16\noutputs: [biomass]";
        double mean = Results.of(yaml).stream()
                .mapToDouble(result -> Results.number(result, "/biomass/1"))
                .average()
                .orElseThrow();
        JsonNode panel = drawn(Results.study(yaml), plot("species", "biomass", "", List.of(), Map.of()))
                .at("/panels/0");

        assertThat(Results.number(panel, "/values/0/1")).isCloseTo(mean, within(1e-14));
        assertThat(Results.number(panel, "/sd/0/1")).isPositive();
        assertThat(panel.at("/ok/0/1").asInt()).isEqualTo(16);
        assertThat(panel.at("/scenario/0/1").asInt()).isEqualTo(1);
    }

    @Test
    void aSeriesCarriesItsTimes() {
        Study study = Results.study(
                "model: {kind: food-chain, levels: 2, ea: 1, ma: 1}\npulse: {species: 1, factor: 2, duration: 4, points: 3}");
        assertThat(Results.vector(drawn(study, Outline.plots(study).get(0)), "/panels/0/times/1"))
                .containsExactly(0, 2, 4);
    }

    @Test
    void staysSmallHoweverLargeTheSweep() {
        Study study = Results.study(
                "model: {kind: food-chain, levels: 2, ea: $a, ma: $b}\nsweep: {a: {from: 1, to: 2, points: 10000}, b: {from: 1, to: 2, points: 10000}}\noutputs: [biomass]");
        JsonNode chart = parse(new Chart(study, plot("a", "b", "biomass", List.of(), Map.of())).json());
        assertThat(Results.vector(chart, "/x/values"))
                .hasSize(200)
                .startsWith(1)
                .endsWith(2);
    }

    @Test
    void saysWhatIsWrongWithAPlot() {
        Study study = Results.study(CHAINS);
        assertThatThrownBy(() -> new Chart(study, plot("d", "cv", "", List.of(), Map.of())))
                .isInstanceOf(ChartException.class)
                .hasMessageContaining("synchrony, biomass");
        assertThatThrownBy(() -> new Chart(study, plot("d", "biomass", "d", List.of(), Map.of())))
                .isInstanceOf(ChartException.class);
        assertThatThrownBy(() -> new Chart(study, plot("d", "biomass", "", List.of(), Map.of("r", 3))))
                .hasMessageContaining("from 0 to 2");
    }

    @ParameterizedTest
    @MethodSource("org.trophic.engine.ReferenceTest#studies")
    void theUsualPlotsAndTheOutlineSuitAnyStudy(Path file) {
        Study study = Study.read(file);
        assertThat(parse(Outline.json(study)).get("plots")).hasSameSizeAs(Outline.plots(study));
        assertThat(Outline.plots(study))
                .isNotEmpty()
                .allSatisfy(plot -> assertThat(
                                drawn(study, plot).at("/panels/0/status/0").asText())
                        .isNotEmpty()
                        .doesNotContain("."));
    }

    @Test
    void aCloserLookAddsWhatExplainsAScenario() {
        Study study = Results.study(CHAINS);
        JsonNode detail = parse(ScenarioDetail.json(study, Engine.run(study, new ScenarioRange(2, 3)), 3));

        assertThat(detail.get("result")).isEqualTo(Results.of(CHAINS).get(3));
        assertThat(Results.number(detail, "/computed/correlation/0/2"))
                .isCloseTo(Results.number(detail, "/result/synchrony/0"), within(1e-14));
        assertThat(detail.at("/sources/0").asText()).isEqualTo("Source 1: species 1 in patch 1");
    }
}
