package org.trophic.engine.numeric;

import java.util.Arrays;

/**
 * A = U H Uᵀ with zeros below H's subdiagonal, by Householder reflections (Golub and Van Loan, section 7.4).
 *
 * <p>Hipparchus has this too, but walks down the columns, which takes several times as long.
 *
 * @param reflections for each column the v of I − v vᵀ, which is 0 down to the diagonal
 */
record Hessenberg(double[][] form, double[][] reflections) {
    static Hessenberg of(double[][] matrix) {
        int size = matrix.length;
        Hessenberg reduced = new Hessenberg(Matrices.copy(matrix), Matrices.zero(Math.max(0, size - 2), size));
        double[] scratch = new double[size];
        for (int column = 0; column < size - 2; column++) {
            if (reduced.clearBelowSubdiagonal(column)) {
                double[] v = reduced.reflections[column];
                reflectFromTheLeft(reduced.form, v, column + 1, scratch);
                for (double[] row : reduced.form) {
                    RowMath.addMultiple(row, -RowMath.dot(row, v, column + 1, size), v, column + 1, size);
                }
            }
        }
        return reduced;
    }

    /** Finds the column's reflection and applies it to that column alone. False if none is needed. */
    private boolean clearBelowSubdiagonal(int column) {
        int first = column + 1;
        double scale = 0;
        for (int row = first + 1; row < form.length; row++) {
            scale += Math.abs(form[row][column]);
        }
        if (scale == 0) {
            return false;
        }
        scale += Math.abs(form[first][column]);
        double[] v = reflections[column];
        for (int row = first; row < v.length; row++) {
            v[row] = form[row][column] / scale;
            form[row][column] = 0;
        }
        double norm = Math.copySign(Math.sqrt(RowMath.dot(v, v, first, v.length)), v[first]);
        form[first][column] = -norm * scale;
        v[first] += norm;
        LaneMath.scaled(v, 1 / Math.sqrt(norm * v[first]), v);
        return true;
    }

    /** Changes the rows and columns from {@code first} on. */
    private static void reflectFromTheLeft(double[][] matrix, double[] v, int first, double[] scratch) {
        Arrays.fill(scratch, 0);
        RowMath.addCombination(scratch, v, matrix, first, first, v.length);
        for (int row = first; row < v.length; row++) {
            RowMath.addMultiple(matrix[row], -v[row], scratch, first, v.length);
        }
    }

    /** U. */
    double[][] basis() {
        double[][] basis = Matrices.identity(form.length);
        double[] scratch = new double[form.length];
        for (int column = reflections.length - 1; column >= 0; column--) {
            reflectFromTheLeft(basis, reflections[column], column + 1, scratch);
        }
        return basis;
    }
}
