package org.trophic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trophic.engine.Results.number;
import static org.trophic.engine.Results.one;
import static org.trophic.engine.Results.status;
import static org.trophic.engine.Results.vector;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.batch.Caveat;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.study.Study;

/** Results that could mislead say so, and what cannot be computed takes nothing else along. */
class CaveatsTest {
    private static final String COMPANION = """
   model:
     kind: jacobian
     matrix: [[0,1,0,0,0,0], [0,0,1,0,0,0], [0,0,0,1,0,0], [0,0,0,0,1,0], [0,0,0,0,0,1], [-1,-6,-15,-20,-15,-6]]
   noise: {species: all}
   """;
    private static final String CHAIN = "model: {kind: food-chain, levels: 2, ea: 1, ma: 1}\n";
    /** The fish has the variance σ²B/2, and so the CV σ/√(2B). */
    private static final String RARE_FISH = """
   model: {kind: food-web, links: [[alga, fish, 0]], biomass: [1, 0.0001], pace: [1, 10000]}
   noise: {species: all, sigma: $sigma}
   sweep: {sigma: [0.0042, 0.0043, 200]}
   outputs: [%s]
   """;

    private static int count(String study, Caveat caveat) {
        Study read = Results.study(study);
        return ResultBatch.decode(Engine.run(read, new ScenarioRange(0, (int) read.scenarioCount()))
                        .encode())
                .count(caveat);
    }

    private static String message(JsonNode result) {
        return result.path("message").asText();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cv", "correlation", "synchrony", "variability", "blame"})
    void aCvAboveThreeTenthsIsNamedAndCountedWhateverIsAsked(String output) {
        List<JsonNode> results = Results.of(RARE_FISH.formatted(output));
        assertThat(results).extracting(Results::status).containsOnly("ok");
        assertThat(results)
                .extracting(CaveatsTest::message)
                .containsExactly(
                        "",
                        "the linear theory no longer holds: fish has a CV of 0.304, above 0.3. Divide sigma by 1.1 or more, or set z: 1 so that the noise is in proportion to biomass",
                        "the linear theory no longer holds: fish has a CV of 14,142, and 1 more is above 0.3. Divide sigma by 47,141 or more, or set z: 1 so that the noise is in proportion to biomass");
        assertThat(count(RARE_FISH.formatted(output), Caveat.LARGE_NOISE)).isEqualTo(2);
        assertThat(count(RARE_FISH.formatted(output), Caveat.INCOMPLETE)).isZero();
    }

    @Test
    void aHardEigenvalueLeavesTheCovariance() {
        JsonNode both = one(COMPANION + "outputs: [cv, resilience, recovery_shares]");
        assertThat(status(both)).isEqualTo("ok");
        assertThat(both.get("cv")).isEqualTo(one(COMPANION + "outputs: [cv]").get("cv"));
        assertThat(number(both, "/resilience")).isNaN();
        assertThat(message(both))
                .isEqualTo("no resilience or recovery_shares: the dominant eigenvalue is too sensitive to rounding");
        assertThat(count(COMPANION + "outputs: [cv, resilience]", Caveat.INCOMPLETE))
                .isEqualTo(1);
    }

    @Test
    void aScenarioFailsOnlyWithNothingToGive() {
        assertThat(status(one(COMPANION + "outputs: [resilience]"))).isEqualTo("failed");
        assertThat(count(COMPANION + "outputs: [resilience]", Caveat.INCOMPLETE))
                .isZero();
    }

    @Test
    void aCovarianceThatCannotBeHadLeavesTheRestAndTheOtherScenarios() {
        List<JsonNode> results = Results.of(CHAIN + """
    landscape: {patches: 2}
    dispersal: {rate: 1}
    noise: {species: 1, patch: 1, sigma: $sigma}
    sweep: {sigma: [1e-200, 1e-3]}
    outputs: [biomass, covariance, cv, partition, variability, blame, resilience]
    """);
        JsonNode result = results.get(0);
        assertThat(message(result))
                .startsWith(
                        "no covariance or cv or partition or variability or blame: the noise on species 1 in patch 1 is outside");
        for (String output : List.of("covariance", "cv", "partition", "variability", "blame")) {
            assertThat(result.get(output).toString().replaceAll("\"\\w+\"", ""))
                    .contains("null")
                    .doesNotContainPattern("\\d");
            assertThat(results.get(1).get(output).toString()).doesNotContain("null");
        }
        assertThat(result.get("biomass")).isEqualTo(results.get(1).get("biomass"));
        assertThat(number(result, "/resilience"))
                .isEqualTo(number(results.get(1), "/resilience"))
                .isPositive();
    }

    @Test
    void aPulseThatCannotBeFollowedLeavesTheRest() {
        JsonNode result =
                one(CHAIN + "pulse: {species: 1, factor: 1e200, duration: 10, points: 2}\noutputs: [biomass, pulse]");
        assertThat(vector(result, "/biomass")).containsExactly(0.5, 0.5);
        assertThat(message(result)).startsWith("no pulse: ");
    }

    @Test
    void anUnstableScenarioSaysWhyItHasNoResilience() {
        JsonNode result =
                one(COMPANION.replace("[-1,-6,-15,-20,-15,-6]", "[-1,6,-15,20,-15,6]") + "outputs: [resilience]");
        assertThat(status(result)).isEqualTo("unstable");
        assertThat(message(result)).contains("no resilience: ");
    }

    /** A CV is in proportion to sigma, so a far larger sigma shows what the last patches before the underflow should have. */
    @ParameterizedTest
    @CsvSource({"120, ring, 1e-3, 40", "8, line, 1e-30, 4"})
    void patchesNearASourceKeepTheirNumbersWhereFarVariancesUnderflow(
            int patches, String topology, double rate, int near) {
        String study = CHAIN
                + "landscape: {patches: %d, topology: %s}\ndispersal: {rate: %s}\noutputs: [cv, correlation, variability]\n"
                        .formatted(patches, topology, rate);
        JsonNode result = one(study + "noise: {species: 1, patch: 1, sigma: 1e-3}");
        double[] cv = vector(result, "/cv/population");
        double[] shifted = vector(one(study + "noise: {species: 1, patch: 1, sigma: 1e90}"), "/cv/population");
        assertThat(status(result)).isEqualTo("ok");
        assertThat(message(result)).contains("too little noise reaches", "given as 0");
        assertThat(Arrays.copyOf(cv, 2 * near)).doesNotContain(0);
        for (int p = 0; p < cv.length; p++) {
            if (cv[p] > 0) {
                assertThat(cv[p]).isCloseTo(shifted[p] * 1e-93, withinPercentage(1e-9));
            } else {
                assertThat(shifted[p] * 1e-93).isLessThan(1e-139);
                assertThat(number(result, "/correlation/0/" + p)).isNaN();
            }
        }
        assertThat(cv).contains(0);
        assertThat(number(result, "/variability/population")).isPositive();
    }

    @Test
    void aPopulationThatNoNoiseReachesNeedsNoWarning() {
        assertThat(message(one(
                        CHAIN + "landscape: {patches: 2}\nnoise: {species: 1, patch: 1}\noutputs: [cv, partition]")))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 11})
    void aVarianceThatCancelsMidwayBetweenOpposedSourcesLeavesTheOthers(int patches) {
        String study = CHAIN
                + "landscape: {patches: %d, topology: line}\ndispersal: {rate: 1}\noutputs: [cv]\nnoise: {species: 1, patch: [1, %d], correlation: "
                        .formatted(patches, patches);
        double[] cv = vector(one(study + "-1}"), "/cv/population");
        double[] independent = vector(one(study + "0}"), "/cv/population");
        double[] common = vector(one(study + "1}"), "/cv/population");
        assertThat(cv[patches - 1]).isZero();
        // A variance is linear in the correlation.
        assertThat(cv[0] * cv[0])
                .isCloseTo(2 * independent[0] * independent[0] - common[0] * common[0], withinPercentage(1e-10));
    }
}
