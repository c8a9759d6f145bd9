package org.trophic.engine.solver.lyapunov;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.SparseMatrix;

/**
 * The order of magnitude of each variance, from the responses (sI − J)⁻¹ √Q to a steady push at a few rates s. Unlike a Schur
 * form, an elimination keeps the size of a tiny entry, so this sees at once how hundreds of decades are spread.
 */
final class VarianceEstimate {
    private static final int RATES = 4;

    private VarianceEstimate() {}

    /** Standard deviations as powers of two; null unless some variance is too small to be held. */
    static double @Nullable [] unitsIfUnderflowing(SparseMatrix jacobian, SparseMatrix noise) {
        double[] push =
                Arrays.stream(noise.diagonal()).map(Math::abs).map(Math::sqrt).toArray();
        double[] ownRates = Arrays.stream(jacobian.diagonal())
                .map(Math::abs)
                .filter(rate -> rate > 0)
                .sorted()
                .toArray();
        double slowest = ownRates[0];
        double fastest = ownRates[ownRates.length - 1];
        double[] variances = new double[push.length];
        for (int k = 0; k < RATES; k++) {
            double rate = slowest * StrictMath.pow(fastest / slowest, (double) Math.max(0, k - 1) / (RATES - 2));
            double[][] shifted = jacobian.dense();
            for (int p = 0; k > 0 && p < shifted.length; p++) {
                shifted[p][p] -= rate;
            }
            double[] response = DenseAlgebra.forSize(shifted.length).lu(shifted).solve(push);
            for (int p = 0; p < variances.length; p++) {
                variances[p] += rate * response[p] * response[p];
            }
        }
        if (!Double.isFinite(Matrices.largestMagnitude(variances))
                || Arrays.stream(variances).noneMatch(variance -> variance < Underflow.MIN_VARIANCE)) {
            return null;
        }
        return Arrays.stream(variances)
                .map(variance -> Matrices.powerOfTwo(Math.sqrt(Math.max(variance, Underflow.MIN_VARIANCE))))
                .toArray();
    }
}
