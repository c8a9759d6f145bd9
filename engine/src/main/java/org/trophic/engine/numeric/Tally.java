package org.trophic.engine.numeric;

/** A running mean and spread, by Welford's method. */
public final class Tally {
    private long count;
    private double mean;
    private double squares;

    public void add(double value) {
        double deviation = value - mean;
        mean += deviation / (double) ++count;
        squares += deviation * (value - mean);
    }

    public long count() {
        return count;
    }

    /** NaN without a value. */
    public double mean() {
        return count > 0 ? mean : Double.NaN;
    }

    /** Of the sample; NaN without two values. */
    public double standardDeviation() {
        return count > 1 ? Math.sqrt(squares / (double) (count - 1)) : Double.NaN;
    }
}
