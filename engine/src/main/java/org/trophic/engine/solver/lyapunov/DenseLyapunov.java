package org.trophic.engine.solver.lyapunov;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseMatrix;
import org.trophic.engine.numeric.Refinement;
import org.trophic.engine.numeric.SignIteration;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Sparsity;

/**
 * Solves J C + C Jᵀ + Q = 0 for one stable J in O(n³), factoring once for any number of Q.
 *
 * <p>A Schur form is accurate only relative to the largest variance. So where refinement stalls, the populations are
 * measured in units of their standard deviations so far and the form is computed again, and the last resort is
 * {@link SignIteration}.
 */
final class DenseLyapunov implements AutoCloseable {
    /** Each rescaling resolves this many times smaller variances. */
    private static final double RESOLVED = 1e-24;

    private static final int MAX_RESCALINGS = 12;

    record Solution(PreciseMatrix covariance, double error, int steps) {}

    /** An approximate solver for the system in the given units, which are powers of two. */
    private record Scaled(double[] units, DenseAlgebra.@Nullable Schur schur) {
        void close() {
            if (schur != null) {
                schur.close();
            }
        }
    }

    private final SparseMatrix jacobian;
    private final double[] units;
    private final int size;
    private @Nullable Scaled scaled;
    private @Nullable SignIteration signIteration;
    private @Nullable DenseLyapunov part;
    private int[] partMembers = {};

    /** {@code variances} is a guess at the relative sizes of the solutions' diagonals. */
    DenseLyapunov(SparseMatrix jacobian, double[] variances) {
        this.jacobian = jacobian;
        units = Arrays.stream(variances)
                .map(variance -> Matrices.powerOfTwo(Math.sqrt(variance)))
                .toArray();
        size = jacobian.size();
    }

    /** {@code tightening} is that of {@link Refinement.Problem}, for a solution so far. */
    Solution solve(SparseMatrix noise, ToDoubleFunction<PreciseMatrix> tightening) throws Rejection {
        BitSet perturbed = new BitSet();
        for (int p = 0; p < size; p++) {
            perturbed.set(p, noise.sparsity().end(p) > noise.sparsity().start(p));
        }
        BitSet reached = jacobian.sparsity().affectedBy(perturbed);
        if (reached.isEmpty()) {
            return new Solution(PreciseMatrix.zero(size), 0, 0);
        }
        return reached.cardinality() == size
                ? solveReached(noise, tightening)
                : solvePart(reached.stream().toArray(), noise, tightening);
    }

    /** Leaves out the populations that no noise reaches, so that their variances are exactly 0. */
    private Solution solvePart(int[] members, SparseMatrix noise, ToDoubleFunction<PreciseMatrix> tightening)
            throws Rejection {
        if (part == null || !Arrays.equals(members, partMembers)) {
            if (part != null) {
                part.close();
            }
            part = new DenseLyapunov(
                    jacobian.block(members),
                    Arrays.stream(members).mapToDouble(p -> units[p] * units[p]).toArray());
            partMembers = members;
        }
        Solution solution = part.solveReached(
                noise.block(members), covariance -> tightening.applyAsDouble(spread(covariance, members)));
        return new Solution(spread(solution.covariance, members), solution.error, solution.steps);
    }

    private PreciseMatrix spread(PreciseMatrix block, int[] members) {
        PreciseMatrix whole = PreciseMatrix.zero(size);
        for (int i = 0; i < members.length; i++) {
            for (int j = 0; j < members.length; j++) {
                whole.high()[members[i]][members[j]] = block.high()[i][j];
                whole.low()[members[i]][members[j]] = block.low()[i][j];
            }
        }
        return whole;
    }

    private Solution solveReached(SparseMatrix noise, ToDoubleFunction<PreciseMatrix> tightening) throws Rejection {
        if (scaled == null) {
            scaled = factor(units);
        }
        for (int round = 0; round <= MAX_RESCALINGS && scaled.schur != null; round++) {
            Attempt attempt = new Attempt(noise, scaled.units, scaled.schur::lyapunov, tightening);
            Solution solution = attempt.refine();
            if (solution != null) {
                return solution;
            }
            double[] better = round == 0 ? VarianceEstimate.unitsIfUnderflowing(jacobian, noise) : null;
            if (better == null) {
                better = betterUnits(attempt.covariance.high(), scaled.units);
            }
            if (better == null) {
                break;
            }
            scaled.close();
            scaled = factor(better);
        }
        scaled.close();
        scaled = null;
        if (signIteration == null && size <= SignIteration.MAX_SIZE) {
            signIteration = SignIteration.ofStable(jacobian.precise());
        }
        double[] unscaled = new double[size];
        Arrays.fill(unscaled, 1);
        Solution solution = signIteration == null
                ? null
                : new Attempt(noise, unscaled, signIteration::lyapunov, tightening).refine();
        if (solution == null) {
            throw Rejection.failed("the covariance did not converge: the rates or the variances span too many decades");
        }
        return solution;
    }

    /** Null if they would be much the same. */
    private static double @Nullable [] betterUnits(double[][] covariance, double[] units) {
        double[] variances = new double[units.length];
        Arrays.setAll(
                variances, p -> Math.max(Math.abs(covariance[p][p]), Underflow.MIN_VARIANCE) / units[p] / units[p]);
        double largest = Matrices.largestMagnitude(variances);
        if (!Double.isFinite(largest) || Arrays.stream(variances).allMatch(variance -> variance > 1e-2 * largest)) {
            return null;
        }
        double[] better = new double[units.length];
        Arrays.setAll(
                better, p -> units[p] * Matrices.powerOfTwo(Math.sqrt(Math.max(variances[p] / largest, RESOLVED))));
        return better;
    }

    private Scaled factor(double[] newUnits) {
        double[][] matrix = jacobian.dense();
        for (int p = 0; p < matrix.length; p++) {
            for (int q = 0; q < matrix.length; q++) {
                matrix[p][q] *= newUnits[q] / newUnits[p];
            }
        }
        return new Scaled(newUnits, DenseAlgebra.forSize(matrix.length).schur(matrix));
    }

    @Override
    public void close() {
        if (scaled != null) {
            scaled.close();
        }
        if (part != null) {
            part.close();
        }
    }

    private final class Attempt implements Refinement.Problem {
        private final SparseMatrix noise;
        private final double[] scale;
        private final UnaryOperator<double[][]> approximate;
        private final ToDoubleFunction<PreciseMatrix> tightening;
        private final PreciseMatrix covariance = PreciseMatrix.zero(size);

        Attempt(
                SparseMatrix noise,
                double[] scale,
                UnaryOperator<double[][]> approximate,
                ToDoubleFunction<PreciseMatrix> tightening) {
            this.noise = noise;
            this.scale = scale;
            this.approximate = approximate;
            this.tightening = tightening;
        }

        @Nullable
        Solution refine() {
            addSolutionFor(noise.dense());
            Refinement refinement = Refinement.of(this);
            if (!refinement.converged(0)) {
                return null;
            }
            IntStream.range(0, size)
                    .filter(p -> covariance.high()[p][p] < Underflow.MIN_VARIANCE)
                    .forEach(this::clear);
            return new Solution(covariance, refinement.errors()[0], refinement.steps()[0]);
        }

        private void clear(int p) {
            for (double[][] part : List.of(covariance.high(), covariance.low())) {
                for (int q = 0; q < size; q++) {
                    part[p][q] = 0;
                    part[q][p] = 0;
                }
            }
        }

        @Override
        public double[] correct(boolean[] active) {
            return new double[] {addSolutionFor(residual())};
        }

        @Override
        public double tightening(int lane) {
            return tightening.applyAsDouble(covariance);
        }

        private double[][] residual() {
            PreciseMatrix product = jacobian.times(covariance);
            double[][] high = product.high();
            double[][] low = product.low();
            Sparsity places = noise.sparsity();
            for (int p = 0; p < high.length; p++) {
                for (int entry = places.start(p); entry < places.end(p); entry++) {
                    DoubleDouble.addProduct(
                            high[p], low[p], places.column(entry), 0.5, noise.high()[entry], noise.low()[entry]);
                }
                for (int q = 0; q <= p; q++) {
                    double sum = high[p][q] + high[q][p];
                    high[p][q] = sum + (DoubleDouble.sumError(high[p][q], high[q][p], sum) + (low[p][q] + low[q][p]));
                    high[q][p] = high[p][q];
                }
            }
            return high;
        }

        /** Returns the size of what was added, relative to √(C_pp C_qq), where no variance counts as less than the minimum. */
        private double addSolutionFor(double[][] right) {

            for (int p = 0; p < size; p++) {
                for (int q = 0; q < size; q++) {
                    right[p][q] = right[p][q] / scale[p] / scale[q];
                }
            }
            double[][] correction = approximate.apply(right);
            for (int p = 0; p < size; p++) {
                for (int q = 0; q <= p; q++) {
                    correction[p][q] = 0.5 * (correction[p][q] + correction[q][p]) * scale[p] * scale[q];
                    correction[q][p] = correction[p][q];
                }
            }
            double[] weights = new double[size];
            double largest = 0;
            for (int p = 0; p < size; p++) {
                DoubleDouble.correct(covariance.high()[p], covariance.low()[p], correction[p]);
                double variance = covariance.high()[p][p];
                weights[p] = variance > -Underflow.MIN_VARIANCE
                        ? 1 / Math.sqrt(Math.max(variance, Underflow.MIN_VARIANCE))
                        : Double.NaN;
                for (int q = 0; q <= p; q++) {
                    largest = Math.max(largest, Math.abs(correction[p][q]) * weights[p] * weights[q]);
                }
            }
            return largest;
        }
    }
}
