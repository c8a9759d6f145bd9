package org.trophic.engine.output.definition;

import java.util.Set;

/**
 * What decides a study's default outputs.
 *
 * @param noisy whether every scenario has noise
 * @param dynamic whether every scenario has the nonlinear model
 * @param spatial whether any scenario has several patches
 * @param keys the study's top-level keys
 */
public record StudyTraits(
        boolean noisy, boolean dynamic, boolean spatial, long scenarios, int populations, Set<String> keys) {
    private static final int SMALL_SWEEP = 10_000;
    private static final int SMALL_SYSTEM = 64;

    /** Whether it can afford matrices and eigenvalues that nobody asked for. */
    public boolean isSmall() {
        return scenarios <= SMALL_SWEEP && populations <= SMALL_SYSTEM;
    }

    public boolean has(String key) {
        return keys.contains(key);
    }
}
