package org.trophic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trophic.engine.RandomStudies.system;
import static org.trophic.engine.Results.matrix;
import static org.trophic.engine.Results.one;
import static org.trophic.engine.Results.vector;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.engine.numeric.DenseAlgebra;

/** What must hold of any covariance, on systems small and large enough for either solver. */
class CovariancePropertiesTest {
    private static final String SEEDS = "org.trophic.engine.RandomStudies#seeds";

    @ParameterizedTest
    @MethodSource(SEEDS)
    void solvesTheLyapunovEquation(long seed) {
        JsonNode result = one(
                system(seed) + "noise: [{species: all, patch: all, sigma: 1, z: 0}]\noutputs: [jacobian, covariance]");
        double[][] j = matrix(result, "/jacobian");
        double[][] c = matrix(result, "/covariance");
        assertThat(Results.number(result, "/error")).isLessThanOrEqualTo(1e-12);
        for (int p = 0; p < c.length; p++) {
            for (int q = 0; q < c.length; q++) {
                double residual = p == q ? 1 : 0;
                double terms = residual;
                for (int k = 0; k < c.length; k++) {
                    residual += j[p][k] * c[k][q] + c[p][k] * j[q][k];
                    terms += Math.abs(j[p][k] * c[k][q]) + Math.abs(c[p][k] * j[q][k]);
                }
                assertThat(Math.abs(residual)).isLessThanOrEqualTo(1e-13 * terms);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void isPositiveSemidefinite(long seed) {
        double[][] correlation =
                matrix(one(system(seed) + "noise: [{species: 1, patch: 1}]\noutputs: [correlation]"), "/correlation");

        for (int p = 0; p < correlation.length; p++) {
            correlation[p][p] += 1e-13;
        }
        assertThat(DenseAlgebra.forSize(correlation.length).isPositiveDefinite(correlation))
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void sourcesAddUp(long seed) {
        String study = system(seed) + "outputs: [covariance]\nnoise: [%s]";
        String first = "{species: 1, patch: 1}";
        String second = "{species: all, patch: 2, z: 1, correlation: 0.6}";
        double[][] a = matrix(one(study.formatted(first)), "/covariance");
        double[][] b = matrix(one(study.formatted(second)), "/covariance");
        double[][] both = matrix(one(study.formatted(first + ", " + second)), "/covariance");
        for (int p = 0; p < a.length; p++) {
            for (int q = 0; q < a.length; q++) {
                assertThat(a[p][q] + b[p][q]).isCloseTo(both[p][q], within(1e-13 * Math.sqrt(both[p][p] * both[q][q])));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void partitionSumsToTheCorrelation(long seed) {
        JsonNode result = one(
                system(seed)
                        + "noise: [{species: all, patch: all}, {species: 1, patch: all, correlation: 0.5}]\noutputs: [correlation, partition]");
        double[][] rho = matrix(result, "/partition/rho");
        double[][] m2 = matrix(result, "/partition/m2");
        double[][] m3 = matrix(result, "/partition/m3");
        int species = rho[0].length;
        for (int i = 0; i < species; i++) {
            double sum = 0;
            for (int source = 0; source < rho.length; source++) {
                sum += rho[source][i] * m2[source][i] * m3[source][i];
            }
            assertThat(sum).isCloseTo(matrix(result, "/correlation")[i][species + i], within(1e-12));
        }
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void renumberingPatchesChangesNothing(long seed) {
        RandomStudies random = new RandomStudies(seed);
        int levels = random.between(2, 6);
        String study = random.chain(levels) + "dispersal: {rate: " + random.logUniform(levels, 1e-5, 1e5)
                + "}\noutputs: [synchrony, cv]\nlandscape: {patches: 4, links: %s}\nnoise: [{species: 1, patch: %d}]";
        JsonNode result = one(study.formatted("[[1, 2], [2, 3], [2, 4], [3, 4]]", 3));
        JsonNode renumbered = one(study.formatted("[[4, 3], [3, 1], [3, 2], [1, 2]]", 1));
        assertThat(Results.status(renumbered)).isEqualTo(Results.status(result)).isNotEqualTo("failed");
        if (!Results.status(result).equals("ok")) {
            return;
        }
        assertThat(vector(renumbered, "/synchrony")).containsExactly(vector(result, "/synchrony"), within(1e-12));
        assertThat(Results.number(renumbered, "/cv/total"))
                .isCloseTo(Results.number(result, "/cv/total"), withinPercentage(1e-10));
    }

    @Test
    void keepsItsDigitsWhereVariancesFallByAHundredDecades() {
        // Each patch passes on a share of about d of its fluctuations.
        double[] cv = vector(
                one(
                        "model: {kind: food-chain, levels: 2, ea: 1, ma: 1}\nlandscape: {patches: 12, topology: line}\ndispersal: {rate: 1e-5}\nnoise: [{species: 1, patch: 1}]\noutputs: [cv]"),
                "/cv/population");
        for (int p = 2; p < cv.length; p++) {
            assertThat(cv[p] / cv[p - 2]).isBetween(2e-6, 5e-5);
        }
    }
}
