package org.trophic.engine.model.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trophic.engine.Results.one;
import static org.trophic.engine.Results.vector;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.engine.RandomStudies;
import org.trophic.engine.Results;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.dynamics.Metacommunity;

class EquilibriumTest {
    @Test
    void immigrantsRescueAPatchThatCannotKeepItsPredator() {
        JsonNode result = one(
                "model: {kind: food-chain, levels: 2, ea: 1, ma: 1, r: 0.5}\nlandscape: {patches: 2, omega: [3, 0.3]}\ndispersal: {rate: [0, 0.01]}\noutputs: [biomass, source_sink]");
        double[] biomass = vector(result, "/biomass");
        assertThat(biomass[3]).isPositive();
        assertThat(biomass[3] * (-0.5 + biomass[2] - biomass[3]) + 0.01 * (biomass[1] - biomass[3]))
                .isCloseTo(0, within(1e-16));
        assertThat(vector(result, "/source_sink")[1]).isCloseTo(biomass[1] / 1.25, within(1e-15));
        assertThat(vector(result, "/source_sink")[3]).isNaN();
    }

    @Test
    void namesThePopulationThatDiesOut() {
        JsonNode result = one(
                "model: {kind: food-chain, levels: 2, ea: 1, ma: 1}\nlandscape: {patches: 2, omega: [4, 1]}\ndispersal: {rate: [0, 1e6]}");
        assertThat(result.get("message").asText()).isEqualTo("species 1 in patch 2 dies out");
    }

    @Test
    void aPredatorOnTheEdgeOfStarvationIsNotKeptAliveByRounding() {
        assertThat(Results.status(one("model: {kind: food-chain, levels: 2, ea: 0.1, ma: 1, g: 3, r: 0.3}")))
                .isEqualTo("infeasible");
    }

    @Test
    void mutualistsThatExplodeAreSaidTo() {
        assertThat(one("model: {kind: food-web, interactions: [[-1, 2], [2, -1]]}")
                        .get("message")
                        .asText())
                .endsWith("grows without bound");
    }

    @ParameterizedTest
    @MethodSource("org.trophic.engine.RandomStudies#seeds")
    void isWhereTheDynamicsEndUpInVeryUnevenLandscapes(long seed) throws Rejection {
        RandomStudies random = new RandomStudies(seed);
        String study = "model: {kind: food-chain, levels: 3, ea: %s, ma: %s, r: 0.05}\n"
                        .formatted(random.logUniform(0.7, 2), random.logUniform(0.7, 2))
                + "landscape: {patches: 3, gamma: %s, omega: %s}\ndispersal: {rate: %s}\n"
                        .formatted(
                                random.logUniform(3, 0.7, 4),
                                random.logUniform(3, 0.2, 5),
                                random.logUniform(3, 1e-3, 1e6));
        JsonNode result = one(
                study
                        + "pulse: {species: all, patch: all, factor: 0.05, duration: 1e5, points: 2}\noutputs: [biomass, pulse]");
        assertThat(vector(result, "/pulse/relative_biomass/1"))
                .containsExactly(new double[] {1, 1, 1, 1, 1, 1, 1, 1, 1}, within(1e-7));
        double[] followed = new Continuation(
                        new Metacommunity(Results.study(study).scenario(0)))
                .follow()
                .high();
        assertThat(followed).containsExactly(vector(result, "/biomass"), within(1e-14));
    }
}
