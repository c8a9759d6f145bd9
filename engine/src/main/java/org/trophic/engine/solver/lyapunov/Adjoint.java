package org.trophic.engine.solver.lyapunov;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.PreciseMatrix;
import org.trophic.engine.numeric.Refinement;
import org.trophic.engine.numeric.SparseMatrix;

/**
 * Solves Jᵀ Y + Y J + v vᵀ = 0, with v vᵀ coloured like the noise. Any noise Q of that colour then gives the sum Σ v_p B_p the
 * variance Σ Q_pq Y_pq, so one solve serves every source.
 */
public final class Adjoint implements AutoCloseable {
    /** Y, and the size of its last correction. */
    public record Solution(PreciseMatrix sensitivity, double error, int steps) {}

    private final DenseLyapunov lyapunov;
    private final Colouring colouring;

    public Adjoint(SparseMatrix jacobian, double[] biomass) {
        SparseMatrix transposed = jacobian.transposed();
        lyapunov = new DenseLyapunov(
                transposed, Arrays.stream(biomass).map(value -> 1 / value).toArray());
        colouring = new Colouring(transposed);
    }

    /** {@code weights} is v. {@code tightening} is that of {@link Refinement.Problem}, for a Y so far. */
    public Solution solve(double[] weights, double timescale, ToDoubleFunction<PreciseMatrix> tightening)
            throws Rejection {
        DenseLyapunov.Solution solution = lyapunov.solve(colouring.ofOuterProduct(weights, timescale), tightening);
        return new Solution(solution.covariance(), solution.error(), solution.steps());
    }

    @Override
    public void close() {
        lyapunov.close();
    }
}
