package org.trophic.engine.numeric;

/** A vector in double-double precision. */
public record PreciseVector(double[] high, double[] low) {
    public static PreciseVector zero(int size) {
        return of(new double[size]);
    }

    /** Wraps {@code values} without copying them. */
    public static PreciseVector of(double[] values) {
        return new PreciseVector(values, new double[values.length]);
    }

    public int size() {
        return high.length;
    }

    public PreciseVector copy() {
        return new PreciseVector(high.clone(), low.clone());
    }

    /** Adds {@code factor} times element {@code from} of {@code source} to element {@code i}. */
    public void addProduct(int i, double factor, PreciseVector source, int from) {
        DoubleDouble.addProduct(high, low, i, factor, source.high[from], source.low[from]);
    }

    public double rounded(int i) {
        return high[i] + low[i];
    }
}
