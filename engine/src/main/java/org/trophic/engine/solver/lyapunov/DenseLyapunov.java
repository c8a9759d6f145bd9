package org.trophic.engine.solver.lyapunov;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseMatrix;
import org.trophic.engine.numeric.Refinement;
import org.trophic.engine.numeric.SignIteration;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.SparseTerms;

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
    /** Relative to its value under independent noise: the least variance whose corrections 32 digits can still bring to rest. */
    private static final double CANCELLED = 1e-17;

    record Solution(PreciseMatrix covariance, double error, int steps) {}

    private final Factorizations shared;
    private final boolean ownsShared;
    private final SparseMatrix jacobian;
    private final int size;

    /** What served the last Q better than the first factorization did. */
    private Factorizations.@Nullable Scaled rescaled;

    private @Nullable DenseLyapunov part;
    private int[] partMembers = {};

    /** {@code variances} is a guess at the relative sizes of the solutions' diagonals. */
    DenseLyapunov(SparseMatrix jacobian, double[] variances) {
        this(new Factorizations(jacobian, variances), true);
    }

    /** Leaves the factorizations open. */
    DenseLyapunov(Factorizations shared) {
        this(shared, false);
    }

    private DenseLyapunov(Factorizations shared, boolean ownsShared) {
        this.shared = shared;
        this.ownsShared = ownsShared;
        jacobian = shared.jacobian;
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
                    Arrays.stream(members)
                            .mapToDouble(p -> shared.units[p] * shared.units[p])
                            .toArray());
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
        double[] floors = new double[size];
        Arrays.fill(floors, Underflow.MIN_VARIANCE);
        Solution solution = solveAbove(floors, noise, tightening);
        // Correlated noise can cancel exactly, as midway between two opposed sources, and leave only rounding.
        SparseMatrix independent = solution == null
                ? SparseTerms.diagonal(
                        Arrays.stream(noise.diagonal()).map(Math::abs).toArray())
                : noise;
        if (independent.sparsity().entries() < noise.sparsity().entries()) {
            Solution uncancelled = solveAbove(floors, independent, soFar -> 1);
            if (uncancelled != null) {
                Arrays.setAll(
                        floors,
                        p -> Math.max(
                                floors[p], CANCELLED * uncancelled.covariance.high()[p][p]));
                solution = solveAbove(floors, noise, tightening);
            }
        }
        if (solution == null) {
            throw Rejection.failed("the covariance did not converge: the rates or the variances span too many decades");
        }
        return solution;
    }

    /** A variance below its floor becomes 0. Null if the others do not converge. */
    private @Nullable Solution solveAbove(
            double[] floors, SparseMatrix noise, ToDoubleFunction<PreciseMatrix> tightening) {
        Factorizations.Scaled scaled = rescaled == null ? shared.first() : rescaled;
        for (int round = 0; round <= MAX_RESCALINGS && scaled.schur() != null; round++) {
            RefinedLyapunov attempt =
                    new RefinedLyapunov(jacobian, noise, floors, scaled.units(), scaled.schur()::lyapunov, tightening);
            Solution solution = attempt.refine();
            if (solution != null) {
                return solution;
            }
            double[] better = round == 0 ? VarianceEstimate.unitsIfUnderflowing(jacobian, noise) : null;
            if (better == null) {
                better = betterUnits(attempt.covariance.high(), floors, scaled.units());
            }
            if (better == null) {
                break;
            }
            dropRescaled();
            scaled = shared.in(better);
            rescaled = scaled;
        }
        dropRescaled();
        SignIteration signIteration = shared.signIteration();
        double[] unscaled = new double[size];
        Arrays.fill(unscaled, 1);
        return signIteration == null
                ? null
                : new RefinedLyapunov(jacobian, noise, floors, unscaled, signIteration::lyapunov, tightening).refine();
    }

    /** Null if they would be much the same. */
    private static double @Nullable [] betterUnits(double[][] covariance, double[] floors, double[] units) {
        double[] variances = new double[units.length];
        Arrays.setAll(variances, p -> Math.max(Math.abs(covariance[p][p]), floors[p]) / units[p] / units[p]);
        double largest = Matrices.largestMagnitude(variances);
        if (!Double.isFinite(largest) || Arrays.stream(variances).allMatch(variance -> variance > 1e-2 * largest)) {
            return null;
        }
        double[] better = new double[units.length];
        Arrays.setAll(
                better, p -> units[p] * Matrices.powerOfTwo(Math.sqrt(Math.max(variances[p] / largest, RESOLVED))));
        return better;
    }

    private void dropRescaled() {
        if (rescaled != null) {
            rescaled.close();
            rescaled = null;
        }
    }

    @Override
    public void close() {
        dropRescaled();
        if (ownsShared) {
            shared.close();
        }
        if (part != null) {
            part.close();
        }
    }
}
