package org.trophic.engine.numeric;

import org.apache.commons.numbers.core.DD;
import org.jetbrains.annotations.ApiStatus;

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

    @ApiStatus.Internal
    public DD get(int i) {
        return DD.ofSum(high[i], low[i]);
    }

    @ApiStatus.Internal
    public void addProduct(int i, double factor, DD term) {
        DoubleDouble.addProduct(high, low, i, factor, term.hi(), term.lo());
    }

    public double rounded(int i) {
        return high[i] + low[i];
    }
}
