package org.trophic.engine.setup;

/** A number of a study: a constant, or a reference to a swept variable. */
public record Param(double constant, int variable) {
    private static final int NONE = -1;

    public static Param of(double constant) {
        return new Param(constant, NONE);
    }

    public static Param swept(int variable) {
        return new Param(Double.NaN, variable);
    }

    public boolean isSwept() {
        return variable != NONE;
    }

    /** The value in a scenario, whose {@code point} holds the value of each variable. */
    public double at(double[] point) {
        return variable == NONE ? constant : point[variable];
    }
}
