package org.trophic.engine.numeric;

/** Takes numbers relative to the first, so that their sums of squares do not cancel. */
final class Centre {
    /** A spread below this share of the numbers' size is within their error. */
    private static final double CONSTANT = 1e-11;

    private final Tally doubts = new Tally();
    private double first = Double.NaN;

    /** {@code doubt} is how far off the value may be, or NaN. */
    double of(double value, double doubt) {
        doubts.add(Double.isNaN(doubt) ? 0 : doubt);
        if (Double.isNaN(first)) {
            first = value;
        }
        return value - first;
    }

    /** The variance of centred numbers; NaN if they differ only by error, since there is then nothing to explain. */
    double variance(double count, double sum, double squares) {
        double mean = sum / count;
        double variance = squares / count - mean * mean;
        return Math.sqrt(variance) > doubts.mean() + CONSTANT * Math.abs(mean + first) ? variance : Double.NaN;
    }
}
