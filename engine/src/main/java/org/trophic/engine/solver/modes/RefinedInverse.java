package org.trophic.engine.solver.modes;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseMatrix;
import org.trophic.engine.numeric.Refinement;
import org.trophic.engine.numeric.SignIteration;
import org.trophic.engine.numeric.SparseMatrix;

/** The negated inverse -J⁻¹, refined until every entry, however small, has its digits and its sign. */
public final class RefinedInverse implements Refinement.Problem {
    /** Relative to the terms that an entry sums: what cancels further than this is zero but for rounding. */
    private static final double CANCELLED = 1e-27;
    /** Finding the entries that cancel costs two more products, so it waits until they may be what holds things up. */
    private static final int STEPS_BEFORE_CANCELLING = 2;

    public record Solution(double[][] entries, double error, int steps) {}

    private final SparseMatrix jacobian;
    private final BitSet[] closure;
    private final DenseAlgebra algebra;
    private final double[][] estimate;
    private final PreciseMatrix entries;
    private double @Nullable [][] terms;
    private int steps;

    private RefinedInverse(SparseMatrix jacobian, double[][] inverse) {
        this.jacobian = jacobian;
        closure = jacobian.sparsity().closure();
        algebra = DenseAlgebra.forSize(inverse.length);
        estimate = inverse;
        for (int p = 0; p < inverse.length; p++) {
            for (int q = 0; q < inverse.length; q++) {
                estimate[p][q] = closure[q].get(p) ? -inverse[p][q] : 0;
            }
        }
        entries = PreciseMatrix.of(Matrices.copy(estimate));
    }

    /** Null if the Jacobian is singular, or too nearly so. */
    public static @Nullable Solution of(SparseMatrix jacobian) {
        Solution solution = new RefinedInverse(
                        jacobian,
                        DenseAlgebra.forSize(jacobian.size())
                                .lu(jacobian.dense())
                                .inverse())
                .refine();
        if (solution != null || jacobian.size() > SignIteration.MAX_SIZE) {
            return solution;
        }
        PreciseMatrix inverse = jacobian.precise().inverse();
        return inverse == null ? null : new RefinedInverse(jacobian, inverse.high()).refine();
    }

    private @Nullable Solution refine() {
        Refinement refinement = Refinement.of(this);
        if (!refinement.converged(0)) {
            return null;
        }
        double[][] values = entries.high();
        for (int p = 0; terms != null && p < values.length; p++) {
            for (int q = 0; q < values.length; q++) {
                if (Math.abs(values[p][q]) <= CANCELLED * terms[p][q]) {
                    values[p][q] = 0;
                }
            }
        }
        return new Solution(values, refinement.errors()[0], steps);
    }

    @Override
    public double[] correct(boolean[] active) {
        if (steps++ == STEPS_BEFORE_CANCELLING) {
            terms = algebra.multiply(
                    magnitudes(estimate), algebra.multiply(magnitudes(jacobian.dense()), magnitudes(estimate)));
        }
        double[][] correction = algebra.multiply(estimate, residual());
        double largest = 0;
        for (int p = 0; p < correction.length; p++) {
            DoubleDouble.correct(entries.high()[p], entries.low()[p], correction[p]);
            for (int q = 0; q < correction.length; q++) {
                double floor = Double.MIN_NORMAL / Refinement.TOLERANCE
                        + (terms == null ? 0 : CANCELLED / Refinement.TOLERANCE / 10 * terms[p][q]);
                largest = Math.max(largest, Math.abs(correction[p][q]) / (Math.abs(entries.high()[p][q]) + floor));
            }
        }
        return new double[] {largest};
    }

    /** I + J X. */
    private double[][] residual() {
        PreciseMatrix product = jacobian.times(entries);
        for (int p = 0; p < product.size(); p++) {
            DoubleDouble.add(product.high()[p], product.low()[p], p, 1);
            LaneMath.add(product.high()[p], product.low()[p]);
        }
        return product.high();
    }

    private static double[][] magnitudes(double[][] matrix) {
        return Arrays.stream(matrix)
                .map(row -> Arrays.stream(row).map(Math::abs).toArray())
                .toArray(double[][]::new);
    }
}
