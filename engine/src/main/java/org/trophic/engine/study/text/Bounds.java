package org.trophic.engine.study.text;

/** The values that a number may take, and how to say so. */
public record Bounds(double least, double most, String description) {
    public static final Bounds ANY = new Bounds(-Double.MAX_VALUE, Double.MAX_VALUE, "a number");
    public static final Bounds POSITIVE = new Bounds(Double.MIN_VALUE, Double.MAX_VALUE, "a number above 0");
    public static final Bounds NOT_NEGATIVE = new Bounds(0, Double.MAX_VALUE, "a number that is not negative");
    public static final Bounds SHARE = new Bounds(0, 1, "a number from 0 to 1");

    public boolean allow(double value) {
        return value >= least && value <= most;
    }
}
