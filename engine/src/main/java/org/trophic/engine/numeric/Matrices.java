package org.trophic.engine.numeric;

import java.util.Arrays;
import org.jetbrains.annotations.ApiStatus;

/** Small chores on square matrices kept as arrays of rows. */
public final class Matrices {
    private static final int TILE = 32;

    private Matrices() {}

    /** HotSpot compiles this loop inline, while {@code new double[size][size]} is a slow call into the runtime. */
    @ApiStatus.Internal
    public static double[][] zero(int size) {
        return zero(size, size);
    }

    @ApiStatus.Internal
    public static double[][] zero(int rows, int columns) {
        double[][] zero = new double[rows][];
        for (int row = 0; row < rows; row++) {
            zero[row] = new double[columns];
        }
        return zero;
    }

    public static double[][] identity(int size) {
        double[][] identity = zero(size);
        for (int i = 0; i < size; i++) {
            identity[i][i] = 1;
        }
        return identity;
    }

    public static double[][] copy(double[][] matrix) {
        double[][] copy = new double[matrix.length][];
        Arrays.setAll(copy, row -> matrix[row].clone());
        return copy;
    }

    /** The rows, which may be of any length, one after another. */
    @ApiStatus.Internal
    public static double[] flattened(double[][] rows) {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    }

    public static double[][] transposed(double[][] matrix) {
        int size = matrix.length;
        double[][] transposed = zero(size);
        // A strip of columns at a time, so that the rows being written stay in the cache.
        for (int strip = 0; strip < size; strip += TILE) {
            int end = Math.min(size, strip + TILE);
            for (int row = 0; row < size; row++) {
                for (int column = strip; column < end; column++) {
                    transposed[column][row] = matrix[row][column];
                }
            }
        }
        return transposed;
    }

    /** The largest sum of absolute values in a row. */
    public static double norm(double[][] matrix) {
        double norm = 0;
        for (double[] row : matrix) {
            double sum = 0;
            for (double value : row) {
                sum += Math.abs(value);
            }
            norm = Math.max(norm, sum);
        }
        return norm;
    }

    @ApiStatus.Internal
    public static double[][] magnitudes(double[][] values) {
        return Arrays.stream(values)
                .map(row -> Arrays.stream(row).map(Math::abs).toArray())
                .toArray(double[][]::new);
    }

    public static double largestMagnitude(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** The power of two at or below a positive value. Scaling by it loses no digit. */
    public static double powerOfTwo(double value) {
        return Math.scalb(1.0, Math.getExponent(value));
    }

    /** Factors that bring each row's largest entry near 1, so that pivoting ignores the rows' units. */
    static double[] rowScales(double[][] matrix) {
        double[] scales = new double[matrix.length];
        for (int row = 0; row < scales.length; row++) {
            double largest = largestMagnitude(matrix[row]);
            scales[row] = largest > 0 ? 1 / powerOfTwo(largest) : 1;
        }
        return scales;
    }

    public static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int row = 0; row < product.length; row++) {
            for (int k = 0; k < vector.length; k++) {
                product[row] += matrix[row][k] * vector[k];
            }
        }
        return product;
    }
}
