package org.trophic.engine.setup;

import org.jspecify.annotations.Nullable;

/** Runs of the stochastic model. A missing duration or step is chosen from each scenario's eigenvalues. */
public record Simulation(@Nullable Param duration, @Nullable Param step, int runs, int points) {
    /** The most that one scenario may cost, in runs × steps × populations². */
    public static final double MAX_WORK = 2e10;
}
