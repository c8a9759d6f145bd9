package org.trophic.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.trophic.engine.Results.matrix;
import static org.trophic.engine.Results.one;
import static org.trophic.engine.Results.vector;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.RandomStudies;
import org.trophic.engine.Results;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.model.feeding.LocalDynamics;
import org.trophic.engine.numeric.Powers;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.study.StudyException;

class FeedingTest {
    /** With a cannibal, a mutual pair and an omnivore. */
    private static final String LINKS = "[[A, B], [A, C], [B, C], [C, D], [D, C], [B, D], [D, D]]";

    private static String study(long seed) {
        RandomStudies random = new RandomStudies(seed);
        String model = List.of(
                        "{kind: food-web, links: %s, biomass: %s, pace: %s}"
                                .formatted(LINKS, random.logUniform(4, 0.2, 5), random.logUniform(4, 0.1, 10)),
                        "{kind: food-web, links: %s, biomass: [50, 9, 2, 1], mass: %s, strength: metabolic}"
                                .formatted(LINKS, random.logUniform(4, 1e-6, 1e3)),
                        "{kind: bioenergetic, links: %s, half_saturation: %s}"
                                .formatted(LINKS, random.logUniform(4, 0.2, 1)),
                        "{kind: bioenergetic, links: %s, response: classic}".formatted(LINKS))
                .get((int) (seed % 4));
        return """
                model: %s
                feeding: {hill: %s, interference: %s%s}
                landscape: {patches: 3, topology: line, gamma: %s}
                foraging: {effort: %s}
                dispersal: {rate: %s, dependence: {self: 2, prey: 0.5, predator: 3, weights: demographic}}
                """.formatted(
                        model,
                        List.of(1.0, 2.0, 3.0, random.logUniform(1, 3), random.logUniform(1, 3))
                                .get(random.between(0, 4)),
                        random.logUniform(4, 0.01, 10),
                        model.contains("bioenergetic") ? "" : ", handling: " + random.logUniform(4, 0.01, 10),
                        random.logUniform(3, 0.7, 1.3),
                        random.logUniform(0.01, 0.5),
                        random.logUniform(4, 0.01, 10));
    }

    private static double[] anywhere(long seed) {
        return new RandomStudies(-seed)
                .logUniform(12, 0.1, 5).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray();
    }

    @ParameterizedTest
    @MethodSource("org.trophic.engine.RandomStudies#seeds")
    void theAnalyticJacobianMatchesCentralDifferences(long seed) throws Rejection {
        Dynamics dynamics = Dynamics.of(Results.study(study(seed)).scenario(0), anywhere(seed + 100));
        DynamicsTest.assertMatchesDifferences(dynamics.jacobian(anywhere(seed)).dense(), dynamics, anywhere(seed));
    }

    @ParameterizedTest
    @MethodSource("org.trophic.engine.RandomStudies#seeds")
    void theRoughRatesAreThePreciseOnesRounded(long seed) throws Rejection {
        LocalDynamics local = new Metacommunity(Results.study(study(seed)).scenario(0)).local;
        double[] biomass = anywhere(seed);
        LocalDynamics.State state = local.at(PreciseVector.of(biomass));
        double[] rough = local.roughPerCapita(
                biomass, Arrays.stream(biomass).map(Math::log).toArray());
        for (int p = 0; p < rough.length; p++) {
            assertThat(rough[p]).isCloseTo(state.perCapita().rounded(p), within(1e-14 * state.grossRates()[p]));
        }
    }

    @Test
    void aRootThatOnlyThePacesMakeUnstableIsReportedWithoutFollowingItsCycles() {
        String study = """
                model: {kind: food-chain, levels: 4, ea: 10, ma: 1}
                landscape: {patches: 2, gamma: [2.2, 1], omega: [2.2, 1]}
                dispersal: {rate: 1e-3}
                feeding: {handling: 0.1}
                outputs: [biomass, resilience]
                """;
        JsonNode quick = one(study);
        JsonNode followed = one(study + "extinctions: allow");
        assertThat(List.of(Results.status(quick), Results.status(followed))).containsOnly("unstable");
        assertThat(quick.get("message").asText()).doesNotContain("cycle");
        assertThat(followed.get("message").asText()).contains("cycle");
        assertThat(Results.number(quick, "/resilience")).isNegative();
        Results.assertAlike(vector(quick, "/biomass"), vector(followed, "/biomass"), 1e-14);
    }

    @Test
    void theDefaultsAreLinearFeeding() {
        String study = "model: {kind: food-web, links: " + LINKS + "}\nlandscape: {patches: 2, gamma: [1, 1.2]}\n"
                + "dispersal: {rate: 1}\noutputs: [jacobian, m1]\n";
        JsonNode plain = one(study);
        JsonNode stated = one(study + "feeding: {handling: 0, hill: 1, interference: 0}");
        assertThat(matrix(stated, "/jacobian")).isDeepEqualTo(matrix(plain, "/jacobian"));
        assertThat(vector(stated, "/m1")).containsExactly(vector(plain, "/m1"));
    }

    /** B = 1, so with a strength of 1 the cannibal gains 0.65 and loses 1, besides its growth and its self-regulation of 1. */
    @Test
    void aCannibalsTermsCountByTheirNetEffectOnlyWhereFeedingIsLinear() {
        String study = """
                model: {kind: food-web, links: [[A, A]], strength: 1}
                landscape: {patches: 2}
                dispersal: {rate: 1}
                outputs: [m1, fluxes]
                """;
        assertThat(vector(one(study), "/m1")[0]).isCloseTo(2 / (2 + 1.35 + 1.35), within(1e-15));
        assertThat(vector(one(study + "feeding: {hill: 2}"), "/m1")[0])
                .isCloseTo(2 / (2 + 1.35 + 1 + 1.65), within(1e-15));
        assertThat(matrix(one(study), "/fluxes")).isDeepEqualTo(new double[][] {{1, 0}, {0, 1}});
    }

    @Test
    void aRealExponentKeepsTheSlowModesBesideFastDispersal() {
        String study = """
                model: {kind: food-web, links: [[A, B], [B, C]], biomass: [4, 1, 0.3]}
                feeding: {hill: 1.3, handling: 0.4}
                landscape: {patches: %s}
                dispersal: {rate: 1e11}
                outputs: [resilience]
                """;
        // Mixed so fast, two patches act as one with their mean coefficients.
        assertThat(Results.number(one(study.formatted("2, omega: [0.9, 1.1]")), "/resilience"))
                .isCloseTo(Results.number(one(study.formatted("1")), "/resilience"), within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 3e-7, 0.5, 1.0000001, 7, 4e40})
    void powersHaveThirtyDigits(double base) {
        DD root = Powers.of(DD.of(base), 0.25);
        assertThat(root.square().square().divide(base).subtract(1).hi()).isCloseTo(0, within(3e-29));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{kind: food-chain, levels: 2, ea: 1, ma: 1}|feeding: {hill: 0.5}|feeding.hill: expected a number from 1",
                "{kind: food-chain, levels: 2, ea: 1, ma: 1}|feeding: {handling: [1]}|one for each species",
                "{kind: food-chain, levels: 2, ea: 1, ma: 1}|extinctions: yes|refuse, allow",
                "{kind: jacobian, matrix: [[-1]]}|feeding: {hill: 2}|used as given",
                "{kind: bioenergetic, links: [[A, B]]}|feeding: {handling: 1}|its own saturation",
                "{kind: bioenergetic}||or 'species' is missing",
                "{kind: bioenergetic, links: [[A, B]], species: 2}||already gives the web",
                "{kind: bioenergetic, links: [[A, B], [B, A]]}||no producer",
                "{kind: bioenergetic, links: [[A, B], [C, D], [D, C]]}||from a producer to C",
                "{kind: bioenergetic, links: [[A, B]], response: classic, half_saturation: 1}||from the masses",
                "{kind: food-web, links: [[A, B]], strength: metabolic}||A has no body mass",
                "{kind: food-web, links: [[A, B]], strength: metabolic, mass: 1, epsilon: 0.5}||an efficiency for each",
                "{kind: food-web, links: [[A, B]], mass: 1}||Add strength: metabolic",
                "{kind: food-web, links: [[A, B], [B, B]], strength: metabolic, mass: 1, biomass: [1, 9]}||no energy budget feeds B"
            })
    void aBadKeyNamesItsCause(String model, String rest, String cause) {
        assertThatThrownBy(() -> Results.study("model: " + model + "\n" + (rest == null ? "" : rest)))
                .isInstanceOf(StudyException.class)
                .hasMessageStartingWith("study.yaml:")
                .hasMessageContaining(cause);
    }
}
