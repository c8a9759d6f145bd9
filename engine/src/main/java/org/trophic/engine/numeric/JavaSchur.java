package org.trophic.engine.numeric;

import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.HessenbergTransformer;
import org.jspecify.annotations.Nullable;

/** A real Schur form in pure Java, with the back substitution that turns it into a Lyapunov solver. */
final class JavaSchur implements DenseAlgebra.Schur {
    private final double[][] t;
    /** Uᵀ. */
    private final double[][] back;

    /** Where each diagonal block of one or two rows starts, then the size. */
    private final int[] blocks;

    private JavaSchur(double[][] t, double[][] back) {
        this.t = t;
        this.back = back;
        IntStream.Builder starts = IntStream.builder();
        for (int row = 0; row < t.length; row += row + 1 < t.length && t[row + 1][row] != 0 ? 2 : 1) {
            starts.add(row);
        }
        blocks = starts.add(t.length).build().toArray();
    }

    static @Nullable JavaSchur of(double[][] matrix) {
        HessenbergTransformer reduced = new HessenbergTransformer(new Array2DRowRealMatrix(matrix, false));
        FrancisIteration iteration =
                new FrancisIteration(reduced.getH().getData(), reduced.getPT().getData());
        return iteration.run() ? new JavaSchur(iteration.t(), iteration.back()) : null;
    }

    @Override
    public Factors factors() {
        return new Factors(Matrices.copy(t), Matrices.copy(back));
    }

    @Override
    public Spectrum spectrum() {
        double[] real = new double[t.length];
        double[] imaginary = new double[t.length];
        for (int block = 0; block + 1 < blocks.length; block++) {
            int i = blocks[block];
            real[i] = t[i][i];
            if (blocks[block + 1] - i == 2) {
                double half = (t[i][i] - t[i + 1][i + 1]) / 2;
                double coupling = t[i][i + 1] * t[i + 1][i];
                double discriminant = half * half + coupling;
                // Two real roots are found without subtracting one from the other, since they can differ by decades.
                double offset = half + Math.copySign(Math.sqrt(Math.max(0, discriminant)), half);
                real[i] = t[i + 1][i + 1] + offset;
                real[i + 1] = discriminant > 0 ? t[i + 1][i + 1] - coupling / offset : real[i];
                imaginary[i] = Math.sqrt(Math.max(0, -discriminant));
                imaginary[i + 1] = -imaginary[i];
            }
        }
        return new Spectrum(real, imaginary);
    }

    @Override
    public double[][] lyapunov(double[][] q) {
        double[][] u = Matrices.transposed(back);
        double[][] half = Matrices.zero(t.length);
        double[][] y = JavaAlgebra.multiply(JavaAlgebra.multiply(back, q, half), u, Matrices.zero(t.length));
        for (int rows = blocks.length - 2; rows >= 0; rows--) {
            for (int row = blocks[rows]; row < blocks[rows + 1]; row++) {
                for (int k = blocks[rows + 1]; k < t.length; k++) {
                    LaneMath.addMultiple(y[row], t[row][k], y[k]);
                }
            }
            for (int row = blocks[rows]; row < blocks[rows + 1]; row++) {
                for (int k = blocks[rows + 1]; k < t.length; k++) {
                    y[row][k] = y[k][row];
                }
            }
            for (int columns = rows; columns >= 0; columns--) {
                solveBlock(
                        y,
                        blocks[rows],
                        blocks[rows + 1] - blocks[rows],
                        blocks[columns],
                        blocks[columns + 1] - blocks[columns]);
            }
        }
        return JavaAlgebra.multiply(JavaAlgebra.multiply(u, y, half), back, y);
    }

    /** Solves for up to 2 × 2 entries of Y, given all those below and to the right of them. */
    private void solveBlock(double[][] y, int top, int height, int left, int width) {
        if (height == 1 && width == 1) {
            y[top][left] = -knownPart(y[top], left, left + 1) / (t[top][top] + t[left][left]);
            return;
        }
        double[][] system = Matrices.zero(height * width);
        double[] right = new double[height * width];
        for (int i = 0; i < height; i++) {
            for (int j = 0; j < width; j++) {
                right[i * width + j] = -knownPart(y[top + i], left + j, left + width);
                for (int k = 0; k < height; k++) {
                    system[i * width + j][k * width + j] += t[top + i][top + k];
                }
                for (int k = 0; k < width; k++) {
                    system[i * width + j][i * width + k] += t[left + j][left + k];
                }
            }
        }
        double[] solution = new SmallLu(system).solve(right);
        for (int i = 0; i < height; i++) {
            System.arraycopy(solution, i * width, y[top + i], left, width);
        }
    }

    /** An entry of the right-hand side, with the terms of the columns from {@code solved} on. */
    private double knownPart(double[] row, int column, int solved) {
        double known = row[column];
        for (int k = solved; k < t.length; k++) {
            known += row[k] * t[column][k];
        }
        return known;
    }
}
