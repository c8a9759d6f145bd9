package org.trophic.engine.solver.modes;

import java.util.Arrays;
import java.util.Collections;
import org.trophic.engine.numeric.Matrices;

/** The LU factorization, with partial pivoting, of a real matrix less a complex shift. Vectors are {real parts, imaginary parts}. */
final class ShiftedLu {
    /** L and U in one matrix, with the reciprocals of the pivots on its diagonal. */
    private final double[][] re;

    private final double[][] im;
    private final int[] swaps;

    /** The shift is meant to be an eigenvalue, so a pivot may vanish. It is then taken to be {@code leastPivot}. */
    ShiftedLu(double[][] matrix, double real, double imaginary, double leastPivot) {
        re = Matrices.copy(matrix);
        im = Matrices.zero(re.length);
        swaps = new int[re.length];
        for (int i = 0; i < re.length; i++) {
            re[i][i] -= real;
            im[i][i] -= imaginary;
        }
        for (int k = 0; k < re.length; k++) {
            choosePivot(k);
            if (magnitude(k, k) < leastPivot) {
                re[k][k] = leastPivot;
            }
            double square = re[k][k] * re[k][k] + im[k][k] * im[k][k];
            re[k][k] /= square;
            im[k][k] /= -square;
            for (int row = k + 1; row < re.length; row++) {
                if (magnitude(row, k) != 0) {
                    multiply(re[row], im[row], k, re[k][k], im[k][k]);
                    subtract(re[row], im[row], re[row][k], im[row][k], k, k + 1, re.length);
                }
            }
        }
    }

    private double magnitude(int row, int column) {
        return Math.abs(re[row][column]) + Math.abs(im[row][column]);
    }

    private void choosePivot(int k) {
        swaps[k] = k;
        for (int row = k + 1; row < re.length; row++) {
            swaps[k] = magnitude(row, k) > magnitude(swaps[k], k) ? row : swaps[k];
        }
        Collections.swap(Arrays.asList(re), k, swaps[k]);
        Collections.swap(Arrays.asList(im), k, swaps[k]);
    }

    /** Turns the right side into the solution. */
    void solve(double[][] x) {
        for (int k = 0; k < re.length; k++) {
            swap(x, k);
            subtractRowTimesVector(x, k, 0, k);
        }
        for (int k = re.length - 1; k >= 0; k--) {
            subtractRowTimesVector(x, k, k + 1, re.length);
            multiply(x[0], x[1], k, re[k][k], im[k][k]);
        }
    }

    /** The same for the transposed matrix, not conjugated. */
    void solveTransposed(double[][] x) {
        for (int k = 0; k < re.length; k++) {
            multiply(x[0], x[1], k, re[k][k], im[k][k]);
            subtract(x[0], x[1], x[0][k], x[1][k], k, k + 1, re.length);
        }
        for (int k = re.length - 1; k >= 0; k--) {
            subtract(x[0], x[1], x[0][k], x[1][k], k, 0, k);
            swap(x, k);
        }
    }

    private void swap(double[][] x, int k) {
        for (double[] part : x) {
            double before = part[k];
            part[k] = part[swaps[k]];
            part[swaps[k]] = before;
        }
    }

    private void subtractRowTimesVector(double[][] x, int row, int from, int to) {
        double real = 0;
        double imaginary = 0;
        for (int j = from; j < to; j++) {
            real += re[row][j] * x[0][j] - im[row][j] * x[1][j];
            imaginary += re[row][j] * x[1][j] + im[row][j] * x[0][j];
        }
        x[0][row] -= real;
        x[1][row] -= imaginary;
    }

    /** Subtracts a + ib times some columns of a row of the factors. */
    private void subtract(double[] real, double[] imaginary, double a, double b, int row, int from, int to) {
        double[] rowReal = re[row];
        double[] rowImaginary = im[row];
        for (int j = from; j < to; j++) {
            real[j] -= a * rowReal[j] - b * rowImaginary[j];
            imaginary[j] -= a * rowImaginary[j] + b * rowReal[j];
        }
    }

    private static void multiply(double[] real, double[] imaginary, int j, double a, double b) {
        double before = real[j];
        real[j] = a * before - b * imaginary[j];
        imaginary[j] = a * imaginary[j] + b * before;
    }
}
