package org.trophic.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.RandomStudies;
import org.trophic.engine.Results;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseVector;

class DynamicsTest {
    private static String study(long seed) {
        RandomStudies random = new RandomStudies(seed);
        return """
                model: {kind: food-web, interactions: [[-1, -0.3, -0.1], [0.3, -1, -0.2], [0.1, 0.2, -1]], pace: %s}
                landscape: {patches: 3, topology: line, gamma: %s, omega: %s}
                foraging: {effort: %s}
                dispersal: {rate: %s, dependence: {self: %s, prey: %s, predator: %s, %s}}
                outputs: [biomass, jacobian, dispersal_weights]
                """.formatted(
                        random.logUniform(3, 0.1, 10),
                        random.logUniform(3, 0.7, 1.3),
                        random.logUniform(3, 0.7, 1.3),
                        random.logUniform(0.01, 0.5),
                        random.logUniform(3, 0.01, 10),
                        random.logUniform(1e-3, 1e3),
                        random.logUniform(1e-3, 1e3),
                        random.logUniform(1e-3, 1e3),
                        List.of("weights: demographic", "passive: true", "weights: equal")
                                .get(random.between(0, 2)));
    }

    @ParameterizedTest
    @MethodSource("org.trophic.engine.RandomStudies#seeds")
    void theAnalyticJacobianMatchesCentralDifferences(long seed) throws Rejection {
        JsonNode result = Results.one(study(seed));
        double[] equilibrium = Results.vector(result, "/biomass");
        Dynamics dynamics = Dynamics.of(Results.study(study(seed)).scenario(0), equilibrium);
        assertThat(Matrices.largestMagnitude(dynamics.rates(PreciseVector.of(equilibrium))))
                .isLessThan(1e-12);
        assertMatchesDifferences(Results.matrix(result, "/jacobian"), dynamics, equilibrium);
        double[] elsewhere = new RandomStudies(-seed)
                .logUniform(9, 0.2, 3).stream().mapToDouble(Double::doubleValue).toArray();
        assertMatchesDifferences(dynamics.jacobian(elsewhere).dense(), dynamics, elsewhere);
    }

    static void assertMatchesDifferences(double[][] jacobian, Dynamics dynamics, double[] biomass) {
        for (int q = 0; q < biomass.length; q++) {
            double[] above = biomass.clone();
            double[] below = biomass.clone();
            above[q] *= 1 + 1e-5;
            below[q] *= 1 - 1e-5;
            double[] rise = dynamics.rates(PreciseVector.of(above));
            double[] fall = dynamics.rates(PreciseVector.of(below));
            for (int p = 0; p < biomass.length; p++) {
                assertThat(jacobian[p][q])
                        .isCloseTo(
                                (rise[p] - fall[p]) / (above[q] - below[q]),
                                within(1e-8 * Matrices.largestMagnitude(jacobian[p])));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void weightsSumToOneAndLeaveOutWhatASpeciesLacks(long seed) {
        JsonNode weights = Results.one(study(seed)).get("dispersal_weights");
        for (int p = 0; p < 9; p++) {
            int population = p;
            assertThat(Stream.of("self", "prey", "predator", "passive")
                            .mapToDouble(
                                    part -> weights.get(part).get(population).asDouble())
                            .sum())
                    .isCloseTo(1, within(1e-15));
        }
        assertThat(Results.number(weights, "/prey/0")).isZero();
        assertThat(Results.number(weights, "/predator/2")).isZero();
    }
}
