package org.trophic.engine.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus;

/**
 * Solves A x = b where A has no positive entry off its diagonal, as in a balance of flows. Elimination without pivoting then
 * subtracts only on the diagonal, so a small x keeps its digits beside large ones.
 */
@ApiStatus.Internal
public final class MMatrix {
    public static final int NONE = -1;

    /** Relative to its row's diagonal entry: a pivot below this has lost the digits that we promise. */
    private static final double MIN_PIVOT = 1e-6;

    private final double[][] factors;
    private int deficient = NONE;

    /** Factors in place. */
    public MMatrix(double[][] matrix) {
        factors = matrix;
        double[] diagonal = new double[matrix.length];
        Arrays.setAll(diagonal, k -> matrix[k][k]);
        for (int k = 0; k < matrix.length; k++) {
            if (!(matrix[k][k] > MIN_PIVOT * Math.abs(diagonal[k]))) {
                deficient = k;
                return;
            }
            for (int row = k + 1; row < matrix.length; row++) {
                double factor = matrix[row][k] / matrix[k][k];
                matrix[row][k] = factor;
                for (int column = k + 1; factor != 0 && column < matrix.length; column++) {
                    matrix[row][column] -= factor * matrix[k][column];
                }
            }
        }
    }

    /** {@link #NONE} if every positive b has a positive x. Otherwise a row of a loop that takes out as much as it puts in. */
    public int deficientRow() {
        return deficient;
    }

    public double[] solve(double[] right) {
        return SmallLu.solve(factors, IntStream.range(0, factors.length).toArray(), right);
    }
}
