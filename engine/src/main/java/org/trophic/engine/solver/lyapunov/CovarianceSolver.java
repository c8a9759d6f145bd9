package org.trophic.engine.solver.lyapunov;

import java.util.BitSet;
import java.util.List;

/** A way to settle the stability of a group's scenarios and to solve J C + C Jᵀ + Q = 0 for them. */
public interface CovarianceSolver {
    /** The one that takes any lane. */
    CovarianceSolver GENERAL = new DenseSolver();

    /** Fastest first. Each takes the lanes that those before it left, and the last leaves none. */
    List<CovarianceSolver> ALL = List.of(new LaneSolver(), GENERAL);

    /** Stores an answer or a rejection for the {@code open} lanes that it can decide, and clears their bits. */
    void solve(CovarianceTask task, BitSet open);
}
