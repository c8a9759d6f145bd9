package org.trophic.engine.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trophic.engine.RandomStudies.system;
import static org.trophic.engine.Results.number;
import static org.trophic.engine.Results.one;
import static org.trophic.engine.Results.vector;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.engine.RandomStudies;
import org.trophic.engine.Results;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.setup.Output;

class MeasuresTest {
    private static final String SEEDS = "org.trophic.engine.RandomStudies#seeds";

    @ParameterizedTest
    @MethodSource(SEEDS)
    void blameIsTheVarianceUnderOneSourceOverThatUnderAll(long seed) {
        List<String> sources = List.of(
                "{species: 1, patch: 1}",
                "{species: 2, patch: all, z: 1, correlation: 0.7}",
                "{species: 1, patch: [1, 2], correlation: -0.9}");
        JsonNode all = one(system(seed) + "outputs: [cv, blame]\nnoise: " + sources);
        for (int source = 0; source < sources.size(); source++) {
            JsonNode alone = one(system(seed) + "outputs: [cv]\nnoise: " + sources.get(source));
            assertThat(number(all, "/blame/total/" + source))
                    .isCloseTo(Math.pow(number(alone, "/cv/total") / number(all, "/cv/total"), 2), within(1e-10));
            for (int i = 0; i < all.at("/cv/species").size(); i++) {
                assertThat(number(all, "/blame/species/" + source + "/" + i))
                        .isCloseTo(
                                Math.pow(number(alone, "/cv/species/" + i) / number(all, "/cv/species/" + i), 2),
                                within(1e-10));
            }
        }
    }

    @Test
    void nobodyIsToBlameForASumThatDoesNotVary() {
        JsonNode result = one("""
    model: {kind: food-chain, levels: 1, ea: 1, ma: 1}
    landscape: {patches: 2}
    dispersal: {rate: 1}
    noise: {species: 1, patch: all, correlation: -1}
    outputs: [blame, variability]
    """);
        assertThat(number(result, "/blame/total/0")).isNaN();
        assertThat(number(result, "/variability/community_spatial")).isZero();
        assertThat(number(result, "/variability/species_regional")).isNaN();
    }

    @Test
    void fourIndependentAndEqualPatchesHalveTheVariability() {
        JsonNode result = one(
                "model: {kind: food-chain, levels: 1, ea: 1, ma: 1}\nlandscape: {patches: 4}\nnoise: {species: 1, patch: all, sigma: 0.1}\noutputs: [variability]");
        assertThat(number(result, "/variability/population")).isCloseTo(0.1 / Math.sqrt(2), within(1e-15));
        assertThat(number(result, "/variability/population_spatial")).isCloseTo(0.5, within(1e-15));
        assertThat(number(result, "/variability/species_local")).isCloseTo(1, within(1e-15));
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void fastDispersalBetweenEqualPatchesLeavesTheReactivityOfOne(long seed) {
        String chain = new RandomStudies(seed).chain(4) + "outputs: [reactivity]\n";
        assertThat(number(one(chain + "landscape: {patches: 3}\ndispersal: {rate: 1e9}"), "/reactivity"))
                .isCloseTo(number(one(chain), "/reactivity"), withinPercentage(1e-7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[[-1, 0], [6, -1]]|2|ok",
                "[[-1, 0], [2, -1]]|0|ok",
                "[[-1e-25, 0], [0, -1e7]]|-1e-25|ok",
                "[[1, 3], [-3, -1]]|1|unstable"
            })
    void reactivityIsTheLargestEigenvalueOfTheSymmetricPart(String matrix, double expected, String status) {
        JsonNode result = one("model: {kind: jacobian, matrix: " + matrix + "}\noutputs: [reactivity]");
        assertThat(Results.status(result)).isEqualTo(status);
        assertThat(number(result, "/reactivity")).isCloseTo(expected, within(1e-12 * Math.abs(expected)));
    }

    /** −J⁻¹ is [[1, 0], [3, 1]]. */
    @Test
    void keystonenessLeavesOutAPopulationsEffectOnItself() {
        JsonNode result =
                one("model: {kind: jacobian, matrix: [[-1, 0], [3, -1]], biomass: [2, 4]}\noutputs: [keystoneness]");
        assertThat(vector(result, "/keystoneness/absolute")).containsExactly(6, 0);
        assertThat(vector(result, "/keystoneness/relative")).containsExactly(1.5, 0);
    }

    @ParameterizedTest
    @EnumSource(Output.class)
    void everyOutputIsInTheManualAndCanBeCharted(Output output) throws IOException {
        assertThat(Files.readString(Path.of("../docs/model.md"))).contains("`" + output.label() + "`");
        assertThat(output.definition().parts()).anyMatch(part -> part.rank() != Part.NOT_CHARTED);
    }
}
