package org.trophic.engine.solver.lyapunov;

/** The variance of a sum of populations, which can cancel down to nothing when they fluctuate in opposition. */
public final class GroupVariance {
    /** Relative to the variance under perfect synchrony: below this, a sum is zero but for rounding. */
    private static final double CANCELLED = 1e-20;

    private static final double MIN_RESOLVED_SHARE = 1e-10;
    /** The tolerance is this much tighter than the promised accuracy already. */
    private static final double SLACK = 100;

    private GroupVariance() {}

    /** How many times further than usual the covariance must be refined for the sum to keep its digits. */
    public static double tightening(double variance, double summedDeviations) {
        double synchronous = summedDeviations * summedDeviations;
        return synchronous == 0
                ? 1
                : Math.max(1, synchronous / (SLACK * Math.max(Math.abs(variance), MIN_RESOLVED_SHARE * synchronous)));
    }

    public static double cleaned(double variance, double summedDeviations) {
        return variance <= CANCELLED * summedDeviations * summedDeviations ? 0 : variance;
    }
}
