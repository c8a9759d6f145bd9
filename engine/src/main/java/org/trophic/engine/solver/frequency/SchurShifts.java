package org.trophic.engine.solver.frequency;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Spectrum;

/**
 * Solves (iω − A) x = b in doubles for any ω, from one real Schur form A = U T Uᵀ: O(n²) for each column. The columns come in pairs,
 * a real and an imaginary part. Thread-safe.
 *
 * @param left U, times the units in which the form was computed
 * @param right its inverse
 */
record SchurShifts(double[][] left, double[][] triangle, double[][] right, Spectrum spectrum) {
    /** Longer substitutions are halved, which turns most of them into matrix products. */
    private static final int SMALL_BLOCK = 64;

    /** {@code variances} is a guess at the variables' relative sizes. Null if the QR iteration does not converge. */
    static @Nullable SchurShifts of(SparseMatrix matrix, double[] variances) {
        double[] units = Arrays.stream(variances)
                .map(variance -> Matrices.powerOfTwo(Math.sqrt(variance)))
                .toArray();
        try (DenseAlgebra.Schur schur = DenseAlgebra.forSpectrum(units.length).schur(matrix.denseIn(units))) {
            DenseAlgebra.Schur.Factors factors = schur == null ? null : schur.factors();
            if (schur == null || factors == null) {
                return null;
            }
            double[][] right = factors.transposedBasis();
            double[][] left = Matrices.transposed(right);
            for (int p = 0; p < units.length; p++) {
                for (int k = 0; k < units.length; k++) {
                    left[p][k] *= units[p];
                    right[k][p] /= units[p];
                }
            }
            return new SchurShifts(left, factors.triangle(), right, schur.spectrum());
        }
    }

    /** The form of Aᵀ. Taking the basis in reverse order makes Tᵀ upper triangular again. */
    SchurShifts transposed() {
        double[][] reversed = Matrices.transposed(upsideDown(triangle));
        return new SchurShifts(
                Matrices.transposed(upsideDown(right)),
                upsideDown(reversed),
                upsideDown(Matrices.transposed(left)),
                spectrum);
    }

    private static double[][] upsideDown(double[][] matrix) {
        return IntStream.range(0, matrix.length)
                .mapToObj(row -> matrix[matrix.length - 1 - row])
                .toArray(double[][]::new);
    }

    /** {@code omegas} has one for each pair of columns. */
    double[][] solve(double[] omegas, double[][] sides) {
        DenseAlgebra algebra = DenseAlgebra.forSize(triangle.length);
        double[][] rows = algebra.multiply(right, sides);
        substitute(omegas, rows, 0, rows.length);
        return algebra.multiply(left, rows);
    }

    /** Turns these rows of the right side into those of the solution, once the rows below them are accounted for. */
    private void substitute(double[] omegas, double[][] rows, int top, int bottom) {
        if (bottom - top <= SMALL_BLOCK) {
            substituteRowByRow(omegas, rows, top, bottom);
            return;
        }
        int half = (top + bottom) / 2;
        int middle = triangle[half][half - 1] == 0 ? half : half + 1;
        substitute(omegas, rows, middle, bottom);
        double[][] coupling = IntStream.range(top, middle)
                .mapToObj(row -> Arrays.copyOfRange(triangle[row], middle, bottom))
                .toArray(double[][]::new);
        double[][] known =
                DenseAlgebra.forSize(triangle.length).multiply(coupling, Arrays.copyOfRange(rows, middle, bottom));
        for (int row = top; row < middle; row++) {
            LaneMath.add(rows[row], known[row - top]);
        }
        substitute(omegas, rows, top, middle);
    }

    private void substituteRowByRow(double[] omegas, double[][] rows, int top, int bottom) {
        for (int end = bottom; end > top; ) {
            int start = end - 1 > top && triangle[end - 1][end - 2] != 0 ? end - 2 : end - 1;
            for (int row = start; row < end; row++) {
                for (int k = end; k < bottom; k++) {
                    LaneMath.addMultiple(rows[row], triangle[row][k], rows[k]);
                }
            }
            for (int pair = 0; pair < omegas.length; pair++) {
                if (end - start == 1) {
                    divide(rows[start], pair, -triangle[start][start], omegas[pair]);
                } else {
                    solveTwoRows(rows[start], rows[start + 1], start, pair, omegas[pair]);
                }
            }
            end = start;
        }
    }

    /** By Cramer's rule, for the block [a b; c d] that starts in this row. */
    private void solveTwoRows(double[] upper, double[] lower, int row, int pair, double omega) {
        double a = triangle[row][row];
        double b = triangle[row][row + 1];
        double c = triangle[row + 1][row];
        double d = triangle[row + 1][row + 1];
        int re = 2 * pair;
        int im = re + 1;
        double upperReal = upper[re];
        double upperImaginary = upper[im];
        double lowerReal = lower[re];
        upper[re] = b * lowerReal - d * upperReal - omega * upperImaginary;
        upper[im] = b * lower[im] - d * upperImaginary + omega * upperReal;
        lower[re] = c * upperReal - a * lowerReal - omega * lower[im];
        lower[im] = c * upperImaginary - a * lower[im] + omega * lowerReal;
        double determinant = a * d - b * c - omega * omega;
        divide(upper, pair, determinant, -omega * (a + d));
        divide(lower, pair, determinant, -omega * (a + d));
    }

    private static void divide(double[] row, int pair, double real, double imaginary) {
        double square = real * real + imaginary * imaginary;
        double before = row[2 * pair];
        row[2 * pair] = (before * real + row[2 * pair + 1] * imaginary) / square;
        row[2 * pair + 1] = (row[2 * pair + 1] * real - before * imaginary) / square;
    }
}
