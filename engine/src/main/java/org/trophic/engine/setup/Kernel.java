package org.trophic.engine.setup;

import org.jetbrains.annotations.ApiStatus;

/** How the weight of a route falls with its length. {@code scale} and {@code cutoff}, which may be infinite, go by species. */
@ApiStatus.Internal
public record Kernel(Kind kind, Params scale, Params cutoff, Param exponent) {
    /** With u = distance / scale. */
    public enum Kind {
        /** e^−u. */
        EXPONENTIAL,
        /** e^(−u²/2). */
        GAUSSIAN,
        /** (1 + u)^−exponent. */
        POWER
    }

    /** The weight at {@code distance} over that at {@code nearer}. It keeps its digits where both weights would underflow. */
    public double ratio(double distance, double nearer, int species, double[] point) {
        if (distance == nearer) {
            return 1;
        }
        double unit = scale.get(species).at(point);
        double further = distance - nearer;
        return StrictMath.exp(
                switch (kind) {
                    case EXPONENTIAL -> -further / unit;
                    case GAUSSIAN -> -(further / unit) * ((distance + nearer) / unit) / 2;
                    case POWER -> -exponent.at(point) * StrictMath.log1p(further / (unit + nearer));
                });
    }
}
