package org.trophic.engine.solver.lyapunov;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.PreciseMatrix;
import org.trophic.engine.numeric.Refinement;
import org.trophic.engine.numeric.SparseMatrix;

/**
 * Solves Jᵀ Y + Y J + v vᵀ = 0, with v vᵀ coloured like the noise. Any noise Q of that colour then gives the sum Σ v_p B_p the
 * variance Σ Q_pq Y_pq, so one solve serves every source. Thread-safe.
 */
public final class Adjoint implements AutoCloseable {
    /** Y, and the size of its last correction. */
    public record Solution(PreciseMatrix sensitivity, double error, int steps) {}

    private final Factorizations shared;

    public Adjoint(SparseMatrix jacobian, double[] biomass) {
        shared = new Factorizations(
                jacobian.transposed(),
                Arrays.stream(biomass).map(value -> 1 / value).toArray());
    }

    /** {@code weights} is v. {@code tightening} is that of {@link Refinement.Problem}, for a Y so far. */
    public Solution solve(double[] weights, double timescale, ToDoubleFunction<PreciseMatrix> tightening)
            throws Rejection {
        SparseMatrix forcing = new Colouring(shared.jacobian).ofOuterProduct(weights, timescale);
        // One of its own, so that no solve depends on which came before.
        try (DenseLyapunov lyapunov = new DenseLyapunov(shared)) {
            DenseLyapunov.Solution solution = lyapunov.solve(forcing, tightening);
            return new Solution(solution.covariance(), solution.error(), solution.steps());
        }
    }

    @Override
    public void close() {
        shared.close();
    }
}
