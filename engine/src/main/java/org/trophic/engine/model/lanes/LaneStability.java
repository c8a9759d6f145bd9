package org.trophic.engine.model.lanes;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.numeric.lanes.LaneLyapunov;
import org.trophic.engine.numeric.lanes.LaneProgram;
import org.trophic.engine.numeric.lanes.LaneVolterra;

/** Proves equilibria stable under passive dispersal, by the cheapest proof first. */
final class LaneStability {
    private final Sparsity sparsity;
    private final @Nullable LaneVolterra volterra;
    private @Nullable LaneLyapunov lyapunov;

    LaneStability(SearchPlan plan, int lanes) {
        sparsity = plan.passiveJacobian();
        volterra = plan.volterra() == null ? null : new LaneVolterra(plan.volterra(), lanes);
    }

    /** For the matrix whose entries are the results from {@code first} on. The costlier proof counts only where one is {@code needed}. */
    boolean[] prove(LaneProgram.Evaluator results, int first, boolean[] needed) {
        boolean[] stable = volterra == null
                ? new boolean[needed.length]
                : volterra.proveStable(Arrays.copyOfRange(results.high, first, first + sparsity.entries()));
        boolean[] open = new boolean[needed.length];
        for (int lane = 0; lane < open.length; lane++) {
            open[lane] = needed[lane] && !stable[lane];
        }
        boolean[] byLyapunov = proveByLyapunov(results, first, open);
        for (int lane = 0; lane < open.length; lane++) {
            stable[lane] |= byLyapunov[lane];
        }
        return stable;
    }

    /** False wherever no proof is {@code needed}. */
    boolean[] proveByLyapunov(LaneProgram.Evaluator results, int first, boolean[] needed) {
        boolean[] stable = new boolean[needed.length];
        if (sparsity.size() > LaneLyapunov.MAX_SIZE || Arrays.equals(needed, stable)) {
            return stable;
        }
        if (lyapunov == null) {
            lyapunov = new LaneLyapunov(sparsity, needed.length);
        }
        for (int entry = 0; entry < sparsity.entries(); entry++) {
            LaneMath.copy(lyapunov.jacobianHigh[entry], results.high[first + entry]);
            LaneMath.copy(lyapunov.jacobianLow[entry], results.low[first + entry]);
        }
        lyapunov.factor();
        boolean[] proved = lyapunov.proveStable();
        for (int lane = 0; lane < stable.length; lane++) {
            stable[lane] = needed[lane] && proved[lane];
        }
        return stable;
    }
}
