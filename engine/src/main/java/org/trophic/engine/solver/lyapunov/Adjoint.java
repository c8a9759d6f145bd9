package org.trophic.engine.solver.lyapunov;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.PreciseMatrix;
import org.trophic.engine.numeric.Refinement;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.SparseTerms;

/**
 * Solves Jᵀ Y + Y J + v vᵀ = 0, where v marks some populations. Any noise Q then gives their summed biomass the variance
 * Σ Q_pq Y_pq, so one solve serves every source.
 */
public final class Adjoint implements AutoCloseable {
    /** Y, and the size of its last correction. */
    public record Solution(PreciseMatrix sensitivity, double error, int steps) {}

    private final DenseLyapunov lyapunov;
    private final int size;

    public Adjoint(SparseMatrix jacobian, double[] biomass) {
        lyapunov = new DenseLyapunov(
                jacobian.transposed(),
                Arrays.stream(biomass).map(value -> 1 / value).toArray());
        size = biomass.length;
    }

    /** {@code tightening} is that of {@link Refinement.Problem}, for a Y so far. */
    public Solution solve(int[] observed, ToDoubleFunction<PreciseMatrix> tightening) throws Rejection {
        SparseTerms outer = new SparseTerms(size, observed.length * observed.length);
        for (int p : observed) {
            for (int q : observed) {
                outer.add(p, q, 1);
            }
        }
        DenseLyapunov.Solution solution = lyapunov.solve(outer.build(), tightening);
        return new Solution(solution.covariance(), solution.error(), solution.steps());
    }

    @Override
    public void close() {
        lyapunov.close();
    }
}
