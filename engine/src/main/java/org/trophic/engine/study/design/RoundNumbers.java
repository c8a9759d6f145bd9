package org.trophic.engine.study.design;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;

/** Recognises 0.3 in 0.30000000000000004, and 0 in −1.4e-17. */
final class RoundNumbers {
    /** Few enough that a number is seldom that near a round one by chance. */
    private static final int DIGITS = 9;
    /** The largest power of ten that a double holds exactly. */
    private static final int MAX_EXACT_POWER = 22;

    private static final double[] EXACT_POWERS = DoubleStream.iterate(1, power -> 10 * power)
            .limit(MAX_EXACT_POWER + 1)
            .toArray();

    private RoundNumbers() {}

    /** The number of at most nine digits that is within {@code error} of the value; NaN if there is none. */
    static double within(double error, double value) {
        if (!Double.isFinite(value + error)) {
            return Double.NaN;
        }
        if (Math.abs(value) <= error) {
            return 0;
        }
        int shift = DIGITS - 1 - (int) Math.floor(StrictMath.log10(Math.abs(value)));
        double scale =
                Math.abs(shift) > MAX_EXACT_POWER ? StrictMath.pow(10, Math.abs(shift)) : EXACT_POWERS[Math.abs(shift)];
        double digits = Math.rint(shift >= 0 ? value * scale : value / scale);
        double round = Math.abs(shift) > MAX_EXACT_POWER
                ? BigDecimal.valueOf((long) digits, shift).doubleValue()
                : shift >= 0 ? digits / scale : digits * scale;
        return Math.abs(round - value) <= error ? round : Double.NaN;
    }
}
