package org.trophic.engine.numeric;

import java.util.Arrays;

/** LU with partial pivoting, for matrices so small that setting up a library call would cost more than solving. */
final class SmallLu implements DenseAlgebra.Lu {
    static final int MAX_SIZE = 24;

    private final double[][] factors;
    private final int[] order;

    /** Factors in place. */
    SmallLu(double[][] matrix) {
        int size = matrix.length;
        factors = matrix;
        order = new int[size];
        for (int k = 0; k < size; k++) {
            int pivot = k;
            for (int row = k + 1; row < size; row++) {
                if (Math.abs(matrix[row][k]) > Math.abs(matrix[pivot][k])) {
                    pivot = row;
                }
            }
            double[] pivotRow = matrix[pivot];
            matrix[pivot] = matrix[k];
            matrix[k] = pivotRow;
            order[k] = pivot;
            for (int row = k + 1; row < size; row++) {
                double[] target = matrix[row];
                if (target[k] != 0) {
                    target[k] /= pivotRow[k];
                    for (int column = k + 1; column < size; column++) {
                        target[column] -= target[k] * pivotRow[column];
                    }
                }
            }
        }
    }

    @Override
    public double[] solve(double[] right) {
        return solve(factors, order, right);
    }

    /** From L and U in one matrix, where step k swapped row k with row {@code order[k]}. */
    static double[] solve(double[][] factors, int[] order, double[] right) {
        double[] x = right.clone();
        for (int row = 0; row < x.length; row++) {
            double value = x[order[row]];
            x[order[row]] = x[row];
            for (int k = 0; k < row; k++) {
                value -= factors[row][k] * x[k];
            }
            x[row] = value;
        }
        for (int row = x.length - 1; row >= 0; row--) {
            double value = x[row];
            for (int k = row + 1; k < x.length; k++) {
                value -= factors[row][k] * x[k];
            }
            x[row] = value / factors[row][row];
        }
        return x;
    }

    @Override
    public double[][] inverse() {
        double[][] columns = Matrices.identity(order.length);
        Arrays.setAll(columns, column -> solve(columns[column]));
        return Matrices.transposed(columns);
    }
}
