package org.trophic.engine.numeric;

import org.apache.commons.numbers.core.DD;
import org.jetbrains.annotations.ApiStatus;

/** Real powers in double-double precision. Rounded ones would jitter by 1e-16, and Newton's method could get no further. */
@ApiStatus.Internal
public final class Powers {
    private static final DD LOG_OF_TWO = DD.ofSum(0.6931471805599453, 2.3190468138462996e-17);

    /** The series is summed for an argument that was halved so often, and has so many terms. */
    private static final int HALVINGS = 9;

    private static final int TERMS = 9;

    private Powers() {}

    /** Neither {@code base} nor {@code exponent} is negative. */
    public static DD of(DD base, double exponent) {
        if (exponent == 0 || exponent == 1) {
            return exponent == 0 ? DD.ONE : base;
        }
        double rounded = StrictMath.pow(base.hi(), exponent);
        if (!(rounded >= Double.MIN_NORMAL && rounded < Double.MAX_VALUE)) {
            return DD.of(rounded);
        }
        return exponent == (int) exponent
                ? base.pow((int) exponent)
                : exp(log(base).multiply(exponent));
    }

    /** One step of Halley's method from the logarithm in doubles. */
    private static DD log(DD value) {
        double rounded = StrictMath.log(value.hi());
        DD back = exp(DD.of(rounded));
        return value.subtract(back).divide(value.add(back)).multiply(2).add(rounded);
    }

    private static DD exp(DD value) {
        int twos = (int) Math.rint(value.hi() / LOG_OF_TWO.hi());
        DD small = value.subtract(LOG_OF_TWO.multiply(twos)).scalb(-HALVINGS);
        // e^x − 1 is carried, since the 1 would take its digits.
        DD excess = DD.ZERO;
        for (int term = TERMS; term > 0; term--) {
            excess = excess.add(1).multiply(small).divide(term);
        }
        for (int i = 0; i < HALVINGS; i++) {
            excess = excess.multiply(excess.add(2));
        }
        return excess.add(1).scalb(twos);
    }
}
