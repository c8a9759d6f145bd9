package org.trophic.engine.batch;

/** Consecutive scenarios of a sweep. {@code first} counts from 0. */
public record ScenarioRange(long first, int count) {
    public ScenarioRange {
        if (first < 0 || count < 1) {
            throw new IllegalArgumentException("no such range: " + count + " scenarios from " + first);
        }
    }
}
