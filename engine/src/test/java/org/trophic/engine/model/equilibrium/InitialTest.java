package org.trophic.engine.model.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.trophic.engine.Results.one;
import static org.trophic.engine.Results.status;
import static org.trophic.engine.Results.vector;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.engine.RandomStudies;

class InitialTest {
    private static final String RIVALS = """
   model: {kind: food-web, interactions: [[-1, -2], [-2, -1]]%s}
   landscape: {patches: 2}
   dispersal: {rate: 0.01}
   outputs: [biomass, resilience]
   """;

    private static JsonNode rivals(String initial) {
        return one(RIVALS.formatted("") + initial);
    }

    private static String message(JsonNode result) {
        return result.get("message").asText();
    }

    @Test
    void anUnstableEquilibriumPointsToInitial() {
        assertThat(status(rivals(""))).isEqualTo("unstable");
        assertThat(message(rivals(""))).contains("'initial'");
        assertThat(message(one("model: {kind: jacobian, matrix: [[1]]}"))).doesNotContain("initial");
    }

    @Test
    void emptyPatchesAreColonised() {
        double[] biomass = vector(rivals("initial: [[1, 0], [0, 1]]"), "/biomass");
        assertThat(biomass).containsExactly(vector(rivals("initial: [[1, 0.1], [0.1, 1]]"), "/biomass"), within(1e-15));
        assertThat(biomass[0]).isGreaterThan(0.9);
        assertThat(message(rivals("initial: [1, 0]"))).startsWith("'initial' gives no biomass to species 2 in patch 1");
    }

    @Test
    void theSmallestLeadDecidesButRoundingDoesNot() {
        assertThat(message(rivals("initial: [1, 1.0001]")))
                .isEqualTo("species 1 in patch 1, species 1 in patch 2 die out");
        JsonNode tied = rivals("initial: 0.5");
        assertThat(status(tied)).isEqualTo("unstable");
        assertThat(vector(tied, "/biomass")).containsOnly(new double[] {1.0 / 3}, within(1e-15));
    }

    @Test
    void thePacesHelpToDecideWhoWins() {
        assertThat(message(rivals("initial: [0.1, 0.3]"))).startsWith("species 1 in patch 1");
        assertThat(message(one(RIVALS.formatted(", pace: [1e6, 1e-3]") + "initial: [0.1, 0.3]")))
                .startsWith("species 2 in patch 1");
    }

    /** The predator starts so numerous that its prey fall by hundreds of decades before it starves. */
    @Test
    void aCrashIsNoExtinction() {
        assertThat(vector(
                        one(
                                "model: {kind: food-web, interactions: [[-1, -1], [1, -1]], growth: [1, 0], pace: [1, 1e-3]}\ninitial: [1, 50]"),
                        "/biomass"))
                .containsExactly(0.5, 0.5);
    }

    @Test
    void endlessCyclesAreUnstableAndExplosionsInfeasible() {
        JsonNode cycle = one(
                "model: {kind: food-web, interactions: [[-1, -1.5, -0.7], [-0.7, -1, -1.5], [-1.5, -0.7, -1]]}\ninitial: [1, 0.5, 0.2]");
        assertThat(status(cycle)).isEqualTo("unstable");
        assertThat(message(cycle)).contains("cycle");
        assertThat(message(one("model: {kind: food-web, interactions: [[-1, 2], [2, -1]]}\ninitial: 1")))
                .endsWith("grows without bound");
    }

    @ParameterizedTest
    @MethodSource("org.trophic.engine.RandomStudies#seeds")
    void anyStartLeadsAChainToItsOneEquilibrium(long seed) {
        RandomStudies random = new RandomStudies(seed);
        String study = random.metacommunity(3, 2) + "outputs: [biomass]\n";
        assertThat(vector(
                        one(study + "initial: "
                                + List.of(random.logUniform(3, 1e-3, 3), random.logUniform(3, 1e-3, 3))),
                        "/biomass"))
                .containsExactly(vector(one(study), "/biomass"), within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[1, 2, 3]|one for each species",
                "[[1, 2]]|one for each patch",
                "[[1, 2], [1]]|initial[2]",
                "-1|not negative",
                "{1: 2}|keys with values"
            })
    void aBadStartNamesItsPlace(String initial, String cause) {
        assertThatThrownBy(() -> rivals("initial: " + initial))
                .hasMessageStartingWith("study.yaml:5: initial")
                .hasMessageContaining(cause);
    }
}
