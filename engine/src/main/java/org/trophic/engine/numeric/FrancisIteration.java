package org.trophic.engine.numeric;

import org.jspecify.annotations.Nullable;

/**
 * Turns a Hessenberg matrix into a real Schur form by Francis's double-shift QR steps (Golub and Van Loan, section 7.5).
 *
 * <p>Hipparchus has this too, but gives up after 100 steps for one eigenvalue. Many similar patches make clusters of
 * eigenvalues that need more, so the cap here is on all steps together, as in LAPACK.
 *
 * @param t becomes triangular but for a block of two rows for each pair of complex eigenvalues
 * @param back the transpose of the orthogonal factor, so that it too is changed row by row. Null if only the eigenvalues are wanted;
 *     then only the diagonal blocks of {@code t} mean anything
 */
record FrancisIteration(double[][] t, double @Nullable [][] back) {
    private static final int STEPS_FOR_EACH_ROW = 30;
    private static final int STEPS_BEFORE_ODD_SHIFT = 10;

    /** Works in place, and tells whether it converged. */
    boolean run() {
        int stepsLeft = STEPS_FOR_EACH_ROW * Math.max(10, t.length);
        int sinceDeflation = 0;
        int last = t.length - 1;
        while (last > 0 && stepsLeft > 0) {
            int first = startOfBlock(last);
            if (first >= last - 1) {
                if (first < last) {
                    splitIfReal(first);
                }
                last = first - 1;
                sinceDeflation = 0;
            } else {
                step(first, last, ++sinceDeflation % STEPS_BEFORE_ODD_SHIFT == 0);
                stepsLeft--;
            }
        }
        return last <= 0;
    }

    /** Of {@code t}, after {@link #run}. */
    Spectrum spectrum() {
        double[] real = new double[t.length];
        double[] imaginary = new double[t.length];
        for (int i = 0; i < t.length; i++) {
            real[i] = t[i][i];
            if (i > 0 && t[i][i - 1] != 0) {
                real[i] = (t[i][i] + t[i - 1][i - 1]) / 2;
                real[i - 1] = real[i];
                imaginary[i - 1] = Math.sqrt(-discriminant(i - 1));
                imaginary[i] = -imaginary[i - 1];
            }
        }
        return new Spectrum(real, imaginary);
    }

    /** Of the block of two rows that starts at {@code k}. */
    private double discriminant(int k) {
        return square((t[k][k] - t[k + 1][k + 1]) / 2) + t[k][k + 1] * t[k + 1][k];
    }

    private void splitIfReal(int k) {
        double discriminant = discriminant(k);
        if (discriminant >= 0) {
            // The roots are found without subtracting one from the other, since they can differ by decades.
            double half = (t[k][k] - t[k + 1][k + 1]) / 2;
            double offset = half + Math.copySign(Math.sqrt(discriminant), half);
            double upper = t[k + 1][k + 1] + offset;
            double lower = offset == 0 ? upper : t[k + 1][k + 1] - t[k][k + 1] * t[k + 1][k] / offset;
            reflect(k, k, k + 1, offset, t[k + 1][k], 0);
            t[k][k] = upper;
            t[k + 1][k] = 0;
            t[k + 1][k + 1] = lower;
        }
    }

    /** Clears the nearest negligible entry of the subdiagonal at or above the row. */
    private int startOfBlock(int last) {
        for (int row = last; row > 0; row--) {
            double beside = Math.abs(t[row][row]) + Math.abs(t[row - 1][row - 1]);
            if (Math.abs(t[row][row - 1]) <= Math.ulp(1.0) * (beside > 0 ? beside : Math.abs(t[row - 1][row]))) {
                t[row][row - 1] = 0;
                return row;
            }
        }
        return 0;
    }

    /** The shifts are the eigenvalues of the last 2 × 2 block, or an odd pair that breaks a cycle. */
    private void step(int first, int last, boolean odd) {
        double spread = Math.abs(t[last][last - 1]) + Math.abs(t[last - 1][last - 2]);
        // Measured from the first diagonal entry, so that a tight cluster does not cancel.
        double upper = (odd ? t[last][last] + 0.75 * spread : t[last - 1][last - 1]) - t[first][first];
        double lower = odd ? upper : t[last][last] - t[first][first];
        double coupling = odd ? -0.4375 * spread * spread : t[last][last - 1] * t[last - 1][last];
        double x = (upper * lower - coupling) / t[first + 1][first] + t[first][first + 1];
        double y = t[first + 1][first + 1] - t[first][first] - upper - lower;
        reflect(first, first, last, x, y, t[first + 2][first + 1]);
        for (int k = first + 1; k < last; k++) {
            reflect(k, k - 1, last, t[k][k - 1], t[k + 1][k - 1], k + 1 < last ? t[k + 2][k - 1] : 0);
            t[k + 1][k - 1] = 0;
            t[Math.min(k + 2, last)][k - 1] = 0;
        }
    }

    /** Applies, from both sides, the reflection of rows k to k + 2 that turns (x, y, z) into a multiple of (1, 0, 0). */
    private void reflect(int k, int fromColumn, int last, double x, double y, double z) {
        if (y == 0 && z == 0) {
            return;
        }
        double norm = (x < 0 ? -1 : 1) * length(x, y, z);
        double tau = (x + norm) / norm;
        double second = y / (x + norm);
        double third = z / (x + norm);
        // At the end of the block there is no third row; its weight is 0, so the second can stand in if it is written
        // later.
        int end = Math.min(k + 2, last);
        reflectRows(t[k], t[k + 1], t[end], fromColumn, back == null ? last + 1 : t.length, tau, second, third);
        if (back != null) {
            reflectRows(back[k], back[k + 1], back[end], 0, t.length, tau, second, third);
        }
        reflectColumns(k, end, Math.min(k + 3, last), tau, second, third);
    }

    /** Scaled only where the squares could leave the range of doubles, because in a small matrix that is a good part of the work. */
    private static double length(double x, double y, double z) {
        double sum = x * x + y * y + z * z;
        return sum > 1e-280 && sum < 1e280 ? Math.sqrt(sum) : Math.hypot(x, Math.hypot(y, z));
    }

    private void reflectColumns(int k, int end, int lastRow, double tau, double second, double third) {
        for (int i = 0; i <= lastRow; i++) {
            double[] row = t[i];
            double a = row[k];
            double b = row[k + 1];
            double c = row[end];
            double sum = -tau * Math.fma(third, c, Math.fma(second, b, a));
            row[end] = Math.fma(sum, third, c);
            row[k + 1] = Math.fma(sum, second, b);
            row[k] = a + sum;
        }
    }

    private static void reflectRows(
            double[] upper,
            double[] middle,
            double[] lower,
            int from,
            int to,
            double tau,
            double second,
            double third) {
        for (int j = from; j < to; j++) {
            double a = upper[j];
            double b = middle[j];
            double c = lower[j];
            double sum = -tau * Math.fma(third, c, Math.fma(second, b, a));
            lower[j] = Math.fma(sum, third, c);
            middle[j] = Math.fma(sum, second, b);
            upper[j] = a + sum;
        }
    }

    private static double square(double value) {
        return value * value;
    }
}
