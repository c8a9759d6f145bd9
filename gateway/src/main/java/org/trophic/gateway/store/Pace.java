package org.trophic.gateway.store;

import java.util.Arrays;
import java.util.OptionalDouble;

/** Estimates a running sweep's speed from its latest batches, so that a pause or an outage is soon forgotten. */
final class Pace {
    /** The most batches that an estimate looks at. */
    static final int SAMPLE = 256;

    private static final int MIN_BATCHES = 8;
    private static final double RECENT_SECONDS = 15;

    private Pace() {}

    /**
     * Measures up to the present, so the estimate falls while nothing arrives.
     *
     * @param ages the seconds since each batch of this run was stored, newest first
     * @param runningFor the seconds since the sweep was submitted or resumed
     */
    static OptionalDouble batchesPerSecond(double[] ages, double runningFor) {
        int recent =
                (int) Arrays.stream(ages).filter(age -> age <= RECENT_SECONDS).count();
        int intervals = Math.max(recent - 1, MIN_BATCHES);
        double rate = intervals < ages.length ? intervals / ages[intervals] : ages.length / runningFor;
        return rate > 0 && Double.isFinite(rate) ? OptionalDouble.of(rate) : OptionalDouble.empty();
    }
}
