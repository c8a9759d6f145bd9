package org.trophic.engine.numeric;

/** Arithmetic on the columns {@code from} to {@code to} of a matrix's rows, in the loops that the JIT compiler is best at. */
final class RowMath {
    private RowMath() {}

    static void addMultiple(double[] target, double factor, double[] row, int from, int to) {
        if (factor != 0) {
            for (int j = from; j < to; j++) {
                target[j] = Math.fma(factor, row[j], target[j]);
            }
        }
    }

    /** Adds each of the rows from {@code firstRow} on times its weight, four to a pass over the target. */
    static void addCombination(double[] target, double[] weights, double[][] rows, int firstRow, int from, int to) {
        int k = firstRow;
        for (; k + 4 <= rows.length; k += 4) {
            if (weights[k] != 0 || weights[k + 1] != 0 || weights[k + 2] != 0 || weights[k + 3] != 0) {
                addFour(target, weights, rows, k, from, to);
            }
        }
        for (; k < rows.length; k++) {
            addMultiple(target, weights[k], rows[k], from, to);
        }
    }

    private static void addFour(double[] target, double[] weights, double[][] rows, int k, int from, int to) {
        double a = weights[k];
        double b = weights[k + 1];
        double c = weights[k + 2];
        double d = weights[k + 3];
        double[] first = rows[k];
        double[] second = rows[k + 1];
        double[] third = rows[k + 2];
        double[] fourth = rows[k + 3];
        for (int j = from; j < to; j++) {
            target[j] = Math.fma(
                    a, first[j], Math.fma(b, second[j], Math.fma(c, third[j], Math.fma(d, fourth[j], target[j]))));
        }
    }

    /** In four partial sums, because each addition would otherwise wait for the one before it. */
    static double dot(double[] a, double[] b, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int j = from;
        for (; j < to - 3; j += 4) {
            first = Math.fma(a[j], b[j], first);
            second = Math.fma(a[j + 1], b[j + 1], second);
            third = Math.fma(a[j + 2], b[j + 2], third);
            fourth = Math.fma(a[j + 3], b[j + 3], fourth);
        }
        for (; j < to; j++) {
            first = Math.fma(a[j], b[j], first);
        }
        return (first + second) + (third + fourth);
    }
}
