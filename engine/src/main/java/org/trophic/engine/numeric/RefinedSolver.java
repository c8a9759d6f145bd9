package org.trophic.engine.numeric;

import static java.util.Objects.requireNonNull;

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

    /** Up to this many columns of B, substitutions are tried before the inverse. */
    private static final int MAX_SUBSTITUTIONS = 16;

    public record Solution(PreciseMatrix precise, double error, int steps) {
        public double[][] entries() {
            return precise.high();
        }
    }

    private final SparseMatrix matrix;
    private final DenseAlgebra algebra;
    private final DenseAlgebra.Lu factors;

    /** About −A⁻¹, once it has been needed. */
    private double @Nullable [][] estimate;

    private boolean estimateIsBest;

    public RefinedSolver(SparseMatrix matrix) {
        this.matrix = matrix;
        algebra = DenseAlgebra.forSize(matrix.size());
        factors = algebra.lu(matrix.dense());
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
        Solution substituted =
                right.high()[0].length <= MAX_SUBSTITUTIONS ? new Attempt(right, null, TIGHT).refine() : null;
        return substituted != null ? substituted : solve(right, TIGHT);
    }

    private @Nullable Solution solve(@Nullable PreciseMatrix right, double tolerance) {
        if (estimate == null) {
            estimate = negated(factors.inverse(), matrix.sparsity());
        }
        Solution solution = new Attempt(right, estimate, tolerance).refine();
        if (solution != null || estimateIsBest || matrix.size() > SignIteration.MAX_SIZE) {
            return solution;
        }
        estimateIsBest = true;
        PreciseMatrix inverse = matrix.precise().inverse();
        if (inverse == null) {
            return null;
        }
        estimate = negated(inverse.high(), matrix.sparsity());
        return new Attempt(right, estimate, tolerance).refine();
    }

    private final class Attempt implements Refinement.Problem {
        /** Null for the identity. */
        private final @Nullable PreciseMatrix right;

        /** About −A⁻¹. Null to substitute, which cannot tell the entries that cancel. */
        private final double @Nullable [][] inverse;

        private final double tolerance;
        private final PreciseMatrix solution;
        private double @Nullable [][] terms;
        private int steps;

        Attempt(@Nullable PreciseMatrix right, double @Nullable [][] inverse, double tolerance) {
            this.right = right;
            this.inverse = inverse;
            this.tolerance = tolerance;
            solution = PreciseMatrix.of(
                    right == null ? Matrices.copy(requireNonNull(inverse)) : roughSolution(right.high()));
        }

        private double[][] roughSolution(double[][] sides) {
            if (inverse != null) {
                return algebra.multiply(inverse, sides);
            }
            double[][] rough = Matrices.zero(sides.length, sides[0].length);
            double[] column = new double[sides.length];
            for (int q = 0; q < sides[0].length; q++) {
                for (int p = 0; p < sides.length; p++) {
                    column[p] = -sides[p][q];
                }
                double[] solved = factors.solve(column);
                for (int p = 0; p < sides.length; p++) {
                    rough[p][q] = solved[p];
                }
            }
            return rough;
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
            if (steps++ == STEPS_BEFORE_CANCELLING && inverse != null) {
                terms = algebra.multiply(
                        Matrices.magnitudes(inverse),
                        algebra.multiply(
                                Matrices.magnitudes(matrix.dense()),
                                Matrices.magnitudes(right == null ? inverse : solution.high())));
            }
            double[][] correction = roughSolution(residual());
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
