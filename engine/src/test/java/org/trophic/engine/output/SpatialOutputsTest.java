package org.trophic.engine.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.trophic.engine.Results.assertAlike;
import static org.trophic.engine.Results.matrix;
import static org.trophic.engine.Results.number;
import static org.trophic.engine.Results.numbers;
import static org.trophic.engine.Results.vector;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.Results;
import org.trophic.engine.export.Layout;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.study.Study;

class SpatialOutputsTest {
    private static final String PONDS = """
            model: {kind: food-chain, levels: 2, ea: 2, ma: 1}
            landscape: {patches: [{name: Mill, x: 0, y: 0}, {name: Étang Noir, x: 3, y: 4}, {name: "=Far", x: 0, y: 20}], area: [1, 2, 3]}
            dispersal: {rate: 0.1, kernel: {scale: 5}}
            noise: [{species: 1, patch: all, z: 1, correlation: {scale: 5}}, {species: 2, patch: Mill}]
            spectrum: {frequencies: [0.5, 2]}
            """;

    private static List<String> csv(String study, Layout layout) {
        return new String(Results.bytes(Results.study(study), ResultFormat.CSV, layout, 1), UTF_8)
                .lines()
                .toList();
    }

    @Test
    void onARingTheBinsShowWhatTheMeanHides() {
        JsonNode result = Results.one("""
                model: {kind: food-chain, levels: 3, ea: 10, ma: 10}
                landscape: {patches: 5, topology: ring}
                dispersal: {rate: [0, 0, 10]}
                noise: [{species: 1, patch: all}]
                outputs: [synchrony, pair_synchrony, distance_synchrony, correlation]""");
        double[][] bins = matrix(result, "/distance_synchrony/mean");

        assertThat(vector(result, "/distance_synchrony/distance")).containsExactly(1, 2);
        assertThat(numbers(result, "/distance_synchrony/pairs")).containsOnly(5);
        assertThat(result.get("pair_synchrony")).hasSize(10);
        for (int i = 0; i < 3; i++) {
            assertThat(bins[0][i]).isCloseTo(number(result, "/correlation/" + i + "/" + (3 + i)), within(1e-14));
            assertThat(bins[1][i]).isCloseTo(number(result, "/pair_synchrony/1/" + i), within(1e-14));
            assertThat((bins[0][i] + bins[1][i]) / 2).isCloseTo(number(result, "/synchrony/" + i), within(1e-14));
        }
    }

    @Test
    void aBinHoldsItsUpperEdgeAndMayBeEmpty() {
        JsonNode result = Results.one(PONDS + "distance_synchrony: {bins: [0, 5, 9, 17]}");

        assertAlike(vector(result, "/distance_synchrony/distance"), new double[] {5, 7, Math.hypot(3, 16)}, 1e-15);
        assertThat(numbers(result, "/distance_synchrony/pairs")).containsExactly(1, 1, 0, 0, 1, 1);
        assertThat(number(result, "/distance_synchrony/mean/1/0")).isNaN();
        assertThat(vector(Results.one(PONDS + "distance_synchrony: {bins: 4}"), "/distance_synchrony/to"))
                .containsExactly(5, 10, 15, 20);
    }

    @Test
    void patchesShareTheBlameForOneWeatherByTheirCovariances() {
        JsonNode result = Results.one("""
                model: {kind: food-web, interactions: [[-1]]}
                landscape: {patches: 2, area: [1, 4]}
                noise: [{species: 1, patch: all, z: 1, correlation: -0.5, timescale: 2}]
                outputs: [blame]""");

        assertAlike(vector(result, "/blame/total_by_patch"), new double[] {(1 - 2) / 13.0, (16 - 2) / 13.0}, 1e-14);
    }

    @Test
    void losingTheOnlySourceLeavesNullOrNobody() {
        List<JsonNode> results = Results.of("""
                model: {kind: food-chain, levels: 2, ea: 1, ma: 1, r: 0.3}
                landscape: {patches: [Rich, Poor, Poorer], omega: [2, 0.2, 0.1]}
                dispersal: {rate: [0, 0.05]}
                extinctions: $rule
                sweep: {rule: [refuse, allow]}
                outputs: [patch_loss.biomass, biomass]""");
        double stock = Arrays.stream(vector(results.get(1), "/biomass")).sum();

        assertThat(number(results.get(0), "/patch_loss/biomass/0")).isNaN();
        assertThat(results.get(0).get("message").asText())
                .isEqualTo(
                        "patch_loss is null for Rich, since without it species 2 in Poor, species 2 in Poorer die out");
        assertThat(number(results.get(1), "/patch_loss/biomass/0")).isCloseTo(0.3 / stock, within(1e-14));
    }

    /** Without dispersal the patches are independent, so what remains is the whole less one patch: if each keeps the web that it drew. */
    @Test
    void theOtherPatchesKeepTheirRandomWebs() {
        JsonNode result = Results.one(
                "model: {kind: niche-web, species: 5, connectance: 0.2}\nlandscape: {patches: 3}\noutputs: [patch_loss.biomass, biomass]");
        double[] biomass = vector(result, "/biomass");

        assertAlike(
                vector(result, "/patch_loss/biomass"),
                IntStream.range(0, 3)
                        .mapToDouble(x -> 1
                                - Arrays.stream(biomass, 5 * x, 5 * x + 5).sum()
                                        / Arrays.stream(biomass).sum())
                        .toArray(),
                1e-14);
    }

    @Test
    void threadsDoNotChangeTheNumbers() {
        Study study = Results.study("""
                model: {kind: food-chain, levels: 2, ea: 2, ma: 1}
                landscape: {patches: 36, topology: grid}
                dispersal: {rate: 0.1}
                noise: [{species: all, patch: all, correlation: {scale: 2}}]
                outputs: [patch_loss, spectrum]""");

        assertThat(Results.text(study, ResultFormat.JSONL, 3))
                .isEqualTo(Results.text(study, ResultFormat.JSONL, 1))
                .doesNotContain("null");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spectrum.total",
                "spectrum.synchrony",
                "blame.total_by_patch",
                "blame.species",
                "patch_loss.biomass",
                "cv.total",
                "partition.m2",
                "network.net",
                "persistence.species"
            })
    void aPartAloneHasTheNumbersThatItHasInItsOutput(String part) {
        String[] path = part.split("\\.", -1);
        JsonNode alone = Results.one(PONDS + "outputs: [" + part + "]").get(path[0]);

        assertThat(alone.get(path[1]))
                .isNotNull()
                .isEqualTo(Results.one(PONDS + "outputs: [" + path[0] + "]")
                        .get(path[0])
                        .get(path[1]));
        assertThat(alone).hasSize(path[0].equals("spectrum") ? 2 : 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "300| patch_loss| outputs[1]: patch_loss solves the scenario once for each patch, and patches × populations³ is 2.19e11, more than the limit of 5e10",
                "600| cv, spectrum| outputs[2]: for the spectrum, frequencies × populations² × the populations that the noise entries name is",
                "51| pair_synchrony| must be told which pairs",
                "2| spectrum.totl| Did you mean 'spectrum.total'?",
                "2| spektrum.total| is not known here",
            })
    void whatCannotBeGivenIsRefusedAtOnce(int patches, String outputs, String message) {
        assertThatThrownBy(() -> Results.study(
                        "model: {kind: food-chain, levels: 3, ea: 2, ma: 1}\nlandscape: {patches: %d}\nnoise: [{species: all, patch: all}]\noutputs: [%s]"
                                .formatted(patches, outputs)))
                .hasMessageContaining(message);
    }

    @Test
    void namesAndFrequenciesStandInTheResults() {
        String study = PONDS
                + "pair_synchrony: [Mill, 3]\noutputs: [biomass, patch_loss.cv, spectrum.total, pair_synchrony, distance_synchrony.mean]";

        assertThat(Results.one(study).get("patches").toString()).isEqualTo("[\"Mill\",\"Étang Noir\",\"=Far\"]");
        assertThat(csv(study, Layout.PLAIN).get(0).split(",", -1))
                .contains(
                        "biomass_s2_Etang_Noir",
                        "patch_loss_cv_Far",
                        "spectrum_total_f2",
                        "pair_synchrony_pair1_s1",
                        "distance_synchrony_mean_bin3_s2");
        List<String> rows = csv(study, new Layout(false, true, List.of()));
        assertThat(rows.get(0)).contains("output,distance,patch,species,frequency,pair,value");
        assertThat(rows)
                .anyMatch(row -> row.contains("patch_loss.cv,,'=Far,,,,"))
                .anyMatch(row -> row.contains("spectrum.total,,,,0.5,,"))
                .anyMatch(row -> row.contains("pair_synchrony,,,2,,Mill – =Far,"))
                .anyMatch(row -> row.contains("distance_synchrony.mean,20,,1,,,"));
    }
}
