package org.trophic.engine.numeric;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A real Schur form in pure Java, with the back substitution that turns it into a Lyapunov solver. */
final class JavaSchur implements DenseAlgebra.Schur {
    private final double[][] t;
    private final double[][] u;
    /** Uᵀ. */
    private final double[][] back;

    private final Spectrum spectrum;
    /** Where each diagonal block of one or two rows starts, then the size. */
    private final int[] blocks;

    private JavaSchur(double[][] t, double[][] back, Spectrum spectrum) {
        this.t = t;
        this.back = back;
        this.spectrum = spectrum;
        u = Matrices.transposed(back);
        IntStream.Builder starts = IntStream.builder();
        for (int row = 0; row < t.length; row += row + 1 < t.length && t[row + 1][row] != 0 ? 2 : 1) {
            starts.add(row);
        }
        blocks = starts.add(t.length).build().toArray();
    }

    static @Nullable JavaSchur of(double[][] matrix) {
        Hessenberg reduced = Hessenberg.of(matrix);
        double[][] back = Matrices.transposed(reduced.basis());
        FrancisIteration iteration = new FrancisIteration(reduced.form(), back);
        return iteration.run() ? new JavaSchur(reduced.form(), back, iteration.spectrum()) : null;
    }

    @Override
    public Factors factors() {
        return new Factors(Matrices.copy(t), Matrices.copy(back));
    }

    @Override
    public Spectrum spectrum() {
        return spectrum;
    }

    @Override
    public double[][] lyapunov(double[][] q) {
        double[][] y = congruent(back, q, u);
        for (int rows = blocks.length - 2; rows >= 0; rows--) {
            int top = blocks[rows];
            int bottom = blocks[rows + 1];
            for (int row = top; row < bottom; row++) {
                RowMath.addCombination(y[row], t[row], y, bottom, 0, bottom);
                for (int k = bottom; k < t.length; k++) {
                    y[row][k] = y[k][row];
                }
            }
            for (int columns = rows; columns >= 0; columns--) {
                solveBlock(y, top, bottom - 1, blocks[columns], blocks[columns + 1] - 1);
            }
        }
        return congruent(u, y, back);
    }

    /** M S Mᵀ for a symmetric S. */
    private static double[][] congruent(double[][] m, double[][] symmetric, double[][] transposed) {
        double[][] half = JavaAlgebra.INSTANCE.multiply(symmetric, transposed);
        double[][] product = Matrices.zero(m.length);
        for (int row = 0; row < m.length; row++) {
            RowMath.addCombination(product[row], m[row], half, 0, 0, row + 1);
            for (int column = 0; column < row; column++) {
                product[column][row] = product[row][column];
            }
        }
        return product;
    }

    /** Solves for the entries of Y in the rows i to k and the columns j to l, given all those below and to the right of them. */
    private void solveBlock(double[][] y, int i, int k, int j, int l) {
        for (int row = i; row <= k; row++) {
            for (int column = j; column <= l; column++) {
                y[row][column] = -y[row][column] - RowMath.dot(y[row], t[column], l + 1, t.length);
            }
        }
        if (i < k && j < l) {
            solveFour(y[i], y[k], i, j);
        } else if (i < k) {
            solveTwo(y[i], j, y[k], j, i, t[j][j]);
        } else if (j < l) {
            solveTwo(y[i], j, y[i], l, j, t[i][i]);
        } else {
            y[i][j] /= t[i][i] + t[j][j];
        }
    }

    /**
     * A X + X Bᵀ = C for the blocks of two rows that start at i and at j. By the theorem of Cayley and Hamilton,
     * ((tr A + tr B) A + det B − det A) X = A C + C adj Bᵀ, in which the columns are apart.
     */
    private void solveFour(double[] upper, double[] lower, int i, int j) {
        int k = i + 1;
        int l = j + 1;
        double traces = t[i][i] + t[k][k] + t[j][j] + t[l][l];
        double a = upper[j] / traces;
        double b = upper[l] / traces;
        double c = lower[j] / traces;
        double d = lower[l] / traces;
        upper[j] = (t[i][i] + t[l][l]) * a + t[i][k] * c - t[j][l] * b;
        upper[l] = (t[i][i] + t[j][j]) * b + t[i][k] * d - t[l][j] * a;
        lower[j] = (t[k][k] + t[l][l]) * c + t[k][i] * a - t[j][l] * d;
        lower[l] = (t[k][k] + t[j][j]) * d + t[k][i] * b - t[l][j] * c;
        double shift = (determinant(j) - determinant(i)) / traces;
        solveTwo(upper, j, lower, j, i, shift);
        solveTwo(upper, l, lower, l, i, shift);
    }

    private double determinant(int i) {
        return t[i][i] * t[i + 1][i + 1] - t[i][i + 1] * t[i + 1][i];
    }

    /** (A + shift) x = c in place, by Cramer's rule, for the block A that starts at i and c = (first[p], second[q]). */
    private void solveTwo(double[] first, int p, double[] second, int q, int i, double shift) {
        double a = t[i][i] + shift;
        double b = t[i][i + 1];
        double c = t[i + 1][i];
        double d = t[i + 1][i + 1] + shift;
        double before = first[p];
        first[p] = (d * before - b * second[q]) / (a * d - b * c);
        second[q] = (a * second[q] - c * before) / (a * d - b * c);
    }
}
