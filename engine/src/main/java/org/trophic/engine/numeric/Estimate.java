package org.trophic.engine.numeric;

import org.jetbrains.annotations.ApiStatus;

/** A number with its 95% interval. NaN stands for what cannot be told. */
@ApiStatus.Internal
public record Estimate(double value, double low, double high) {
    public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    Estimate asShare() {
        return new Estimate(share(value), share(low), share(high));
    }

    private static double share(double number) {
        return Math.max(0, Math.min(1, number));
    }
}
