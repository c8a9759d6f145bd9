package org.trophic.engine.numeric;

import java.util.BitSet;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** Solves A X + B = 0, refined until every entry of X, however small, has its digits and its sign. Not thread-safe. */
@ApiStatus.Internal
public final class RefinedSolver {
    /** Relative to the terms that an entry sums: what cancels further than this is zero but for rounding. */
    private static final double CANCELLED = 1e-27;

    /** Finding the entries that cancel costs two more products, so it waits until they may be what holds things up. */
    private static final int STEPS_BEFORE_CANCELLING = 2;

    /** For a solution that further work starts from, in which terms may cancel. */
    private static final double TIGHT = 1e-20;

    public record Solution(PreciseMatrix precise, double error, int steps) {
        public double[][] entries() {
            return precise.high();
        }
    }

    private final SparseMatrix matrix;
    private final DenseAlgebra algebra;

    /** About −A⁻¹. */
    private double[][] estimate;

    private boolean estimateIsBest;

    public RefinedSolver(SparseMatrix matrix) {
        this.matrix = matrix;
        algebra = DenseAlgebra.forSize(matrix.size());
        estimate = negated(algebra.lu(matrix.dense()).inverse(), matrix.sparsity());
    }

    /** With exact zeros where no chain of entries leads. */
    private static double[][] negated(double[][] inverse, Sparsity sparsity) {
        BitSet[] closure = sparsity.closure();
        for (int p = 0; p < inverse.length; p++) {
            for (int q = 0; q < inverse.length; q++) {
                inverse[p][q] = closure[q].get(p) ? -inverse[p][q] : 0;
            }
        }
        return inverse;
    }

    /** −A⁻¹. Null if the matrix is singular, or too nearly so. */
    public static @Nullable Solution negatedInverse(SparseMatrix matrix) {
        return new RefinedSolver(matrix).solve(null, Refinement.TOLERANCE);
    }

    /** To well beyond the digits of a double. Null if the matrix is singular, or too nearly so. */
    public @Nullable Solution solve(PreciseMatrix right) {
        return solve(right, TIGHT);
    }

    private @Nullable Solution solve(@Nullable PreciseMatrix right, double tolerance) {
        Solution solution = new Attempt(right, tolerance).refine();
        if (solution != null || estimateIsBest || matrix.size() > SignIteration.MAX_SIZE) {
            return solution;
        }
        estimateIsBest = true;
        PreciseMatrix inverse = matrix.precise().inverse();
        if (inverse == null) {
            return null;
        }
        estimate = negated(inverse.high(), matrix.sparsity());
        return new Attempt(right, tolerance).refine();
    }

    private final class Attempt implements Refinement.Problem {
        /** Null for the identity. */
        private final @Nullable PreciseMatrix right;

        private final double tolerance;
        private final PreciseMatrix solution;
        private double @Nullable [][] terms;
        private int steps;

        Attempt(@Nullable PreciseMatrix right, double tolerance) {
            this.right = right;
            this.tolerance = tolerance;
            solution = PreciseMatrix.of(
                    right == null ? Matrices.copy(estimate) : algebra.multiply(estimate, right.high()));
        }

        @Nullable
        Solution refine() {
            Refinement refinement = Refinement.of(this);
            if (!refinement.converged(0)) {
                return null;
            }
            for (int p = 0; terms != null && p < terms.length; p++) {
                for (int q = 0; q < terms[p].length; q++) {
                    if (Math.abs(solution.high()[p][q]) <= CANCELLED * terms[p][q]) {
                        solution.high()[p][q] = 0;
                        solution.low()[p][q] = 0;
                    }
                }
            }
            return new Solution(solution, refinement.errors()[0], steps);
        }

        @Override
        public double tightening(int lane) {
            return Refinement.TOLERANCE / tolerance;
        }

        @Override
        public double[] correct(boolean[] active) {
            if (steps++ == STEPS_BEFORE_CANCELLING) {
                terms = algebra.multiply(
                        Matrices.magnitudes(estimate),
                        algebra.multiply(
                                Matrices.magnitudes(matrix.dense()),
                                Matrices.magnitudes(right == null ? estimate : solution.high())));
            }
            double[][] correction = algebra.multiply(estimate, residual());
            double largest = 0;
            for (int p = 0; p < correction.length; p++) {
                DoubleDouble.correct(solution.high()[p], solution.low()[p], correction[p]);
                for (int q = 0; q < correction[p].length; q++) {
                    double floor = Double.MIN_NORMAL / tolerance
                            + (terms == null ? 0 : CANCELLED / tolerance / 10 * terms[p][q]);
                    largest = Math.max(largest, Math.abs(correction[p][q]) / (Math.abs(solution.high()[p][q]) + floor));
                }
            }
            return new double[] {largest};
        }

        private double[][] residual() {
            PreciseMatrix product = matrix.times(solution);
            for (int p = 0; p < product.size(); p++) {
                if (right == null) {
                    DoubleDouble.add(product.high()[p], product.low()[p], p, 1);
                } else {
                    DoubleDouble.addMultiple(
                            product.high()[p], product.low()[p], 1, 0, right.high()[p], right.low()[p]);
                }
                LaneMath.add(product.high()[p], product.low()[p]);
            }
            return product.high();
        }
    }
}
