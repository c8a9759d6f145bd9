package org.trophic.engine.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.engine.Results;

/** Both implementations must satisfy the same identities. */
class DenseAlgebraTest {
    private static final int SIZE = 101;

    static List<DenseAlgebra> implementations() {
        return List.of(JavaAlgebra.INSTANCE, DenseAlgebra.forSize(SIZE));
    }

    /** Stable, with many complex pairs. */
    private static double[][] matrix(long seed) {
        Random random = new Random(seed);
        double[][] matrix = new double[SIZE][];
        Arrays.setAll(matrix, row -> random.doubles(SIZE, -1, 1).toArray());
        for (int i = 0; i < SIZE; i++) {
            matrix[i][i] -= 8;
        }
        return matrix;
    }

    /** By the definition, so that it shares nothing with either implementation. */
    private static double[][] product(double[][] left, double[][] right) {
        double[][] product = new double[SIZE][SIZE];
        for (int row = 0; row < SIZE; row++) {
            for (int column = 0; column < SIZE; column++) {
                for (int k = 0; k < SIZE; k++) {
                    product[row][column] += left[row][k] * right[k][column];
                }
            }
        }
        return product;
    }

    private static void assertClose(double[][] actual, double[][] expected) {
        for (int row = 0; row < SIZE; row++) {
            assertThat(actual[row]).containsExactly(expected[row], within(1e-10));
        }
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
    void largeSystemsUseTheNativeLibrary() {
        assertThat(DenseAlgebra.forSize(SIZE)).isInstanceOf(NativeAlgebra.class);
    }

    @ParameterizedTest
    @MethodSource("implementations")
    void solvesInvertsAndMultiplies(DenseAlgebra algebra) {
        double[][] matrix = matrix(1);
        Collections.reverse(Arrays.asList(matrix)); // so that rows must be swapped
        double[] solution = matrix(2)[0];

        assertThat(algebra.lu(matrix).solve(Matrices.times(matrix, solution))).containsExactly(solution, within(1e-12));
        assertClose(product(matrix, algebra.lu(matrix).inverse()), Matrices.identity(SIZE));
        assertClose(algebra.multiply(matrix, matrix(3)), product(matrix, matrix(3)));
        assertThat(Matrices.largestMagnitude(algebra.lu(new double[SIZE][SIZE]).inverse()[0]))
                .satisfies(entry -> assertThat(Double.isFinite(entry)).isFalse());
    }

    @ParameterizedTest
    @MethodSource("implementations")
    void solvesTheLyapunovEquation(DenseAlgebra algebra) {
        double[][] a = matrix(4);
        double[][] q = product(matrix(5), Matrices.transposed(matrix(5)));
        try (DenseAlgebra.Schur schur = algebra.schur(a)) {
            double[][] ax = product(a, schur.lyapunov(q));
            double[][] negated = new double[SIZE][];
            Arrays.setAll(
                    negated,
                    p -> IntStream.range(0, SIZE)
                            .mapToDouble(r -> -ax[p][r] - ax[r][p])
                            .toArray());

            assertClose(negated, q);
            assertThat(algebra.eigenvalues(a).largestRealPart())
                    .isCloseTo(schur.spectrum().largestRealPart(), within(1e-11));
        }
        assertThat(algebra.isPositiveDefinite(q)).isTrue();
        q[50][50] = 0;
        assertThat(algebra.isPositiveDefinite(q)).isFalse();
    }

    /** Its eigenvalues lie in clusters, on which the QR iteration is slow to start. */
    @Test
    void theJavaSchurFormConvergesOnALargeLandscape() {
        JsonNode result = Results.one(
                "model: {kind: niche-web, species: 10, connectance: 0.1, patch_sd: 0.03}\nlandscape: {patches: 40, topology: ring}\ndispersal: {rate: 0.5}\noutputs: [jacobian]");
        assertThat(JavaSchur.of(Results.matrix(result, "/jacobian"))).isNotNull();
    }
}
