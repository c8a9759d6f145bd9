package org.trophic.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trophic.engine.Results.number;
import static org.trophic.engine.Results.one;
import static org.trophic.engine.Results.vector;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.engine.RandomStudies;

class ModesTest {
    private static JsonNode of(String matrix) {
        return one("model: {kind: jacobian, matrix: " + matrix + "}\noutputs: [resilience, recovery_shares]");
    }

    @ParameterizedTest
    @MethodSource("org.trophic.engine.RandomStudies#seeds")
    void fastDispersalBetweenEqualPatchesLeavesTheResilienceOfOne(long seed) {
        String chain = new RandomStudies(seed).chain(4) + "outputs: [resilience, recovery_shares]\n";
        JsonNode alone = one(chain);
        JsonNode linked = one(chain + "landscape: {patches: 2}\ndispersal: {rate: 1e7}");
        assertThat(number(linked, "/resilience")).isCloseTo(number(alone, "/resilience"), withinPercentage(1e-6));
        for (int p = 0; p < 8; p++) {
            assertThat(vector(linked, "/recovery_shares")[p])
                    .isCloseTo(vector(alone, "/recovery_shares")[p % 4] / 2, within(1e-8));
        }
    }

    @Test
    void aDefectiveEigenvalueKeepsItsDigitsOrIsRefused() {
        // The companion matrices of (λ + 1)³ and (λ + 1)⁶, whose roots move by 1e-5 and 1e-3 in double precision.
        assertThat(number(of("[[0, 1, 0], [0, 0, 1], [-1, -3, -3]]"), "/resilience"))
                .isCloseTo(1, within(1e-7));
        JsonNode hopeless = of(
                "[[0,1,0,0,0,0], [0,0,1,0,0,0], [0,0,0,1,0,0], [0,0,0,0,1,0], [0,0,0,0,0,1], [-1,-6,-15,-20,-15,-6]]");
        assertThat(hopeless.get("message").asText()).contains("too sensitive to rounding");
    }

    @Test
    void sharesAreTheModuliOfAComplexEigenvector() {
        assertThat(vector(of("[[-1, -4], [1, -1]]"), "/recovery_shares"))
                .containsExactly(new double[] {2.0 / 3, 1.0 / 3}, within(1e-12));
    }

    @Test
    void aRepeatedEigenvalueHasNoShares() {
        JsonNode result = of("[[-1, 0], [0, -1]]");
        assertThat(vector(result, "/recovery_shares")[0]).isNaN();
        assertThat(result.get("message").asText()).contains("no single mode");
    }

    @Test
    void aNeutralCycleHasNoResilience() {
        assertThat(number(of("[[0, -1], [1, 0]]"), "/resilience")).isZero();
    }
}
