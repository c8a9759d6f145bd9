package org.trophic.engine.model.lanes;

import org.jspecify.annotations.Nullable;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.numeric.lanes.LaneLyapunov;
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

    /** The costlier proof counts only for the lanes in which one is {@code needed}. */
    boolean[] prove(double[][] high, double[][] low, boolean[] needed) {
        boolean[] stable = volterra == null ? new boolean[needed.length] : volterra.proveStable(high);
        boolean[] byLyapunov = null;
        for (int lane = 0; sparsity.size() <= LaneLyapunov.MAX_SIZE && lane < stable.length; lane++) {
            if (needed[lane] && !stable[lane]) {
                byLyapunov = byLyapunov == null ? byLyapunov(high, low) : byLyapunov;
                stable[lane] = byLyapunov[lane];
            }
        }
        return stable;
    }

    private boolean[] byLyapunov(double[][] high, double[][] low) {
        if (lyapunov == null) {
            lyapunov = new LaneLyapunov(sparsity, high[0].length);
        }
        for (int entry = 0; entry < high.length; entry++) {
            LaneMath.copy(lyapunov.jacobianHigh[entry], high[entry]);
            LaneMath.copy(lyapunov.jacobianLow[entry], low[entry]);
        }
        lyapunov.factor();
        return lyapunov.proveStable();
    }
}
