package org.trophic.engine.numeric.lanes;

import org.apache.commons.numbers.core.DD;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.Powers;
import org.trophic.engine.numeric.PreciseVector;

/** Double-double arithmetic, lane by lane. The target is never an operand. The compiler vectorises only short loops, so some come in two. */
final class PreciseLanes {
    private PreciseLanes() {}

    /** a + sign · b. */
    static void sum(PreciseVector target, PreciseVector a, double sign, PreciseVector b) {
        roundedSum(target.high(), target.low(), a.high(), sign, b.high());
        carry(target.high(), target.low(), a.low(), sign, b.low());
    }

    private static void roundedSum(double[] high, double[] low, double[] a, double sign, double[] b) {
        for (int i = 0; i < high.length; i++) {
            double first = a[i];
            double second = sign * b[i];
            double sum = first + second;
            high[i] = sum;
            low[i] = DoubleDouble.sumError(first, second, sum);
        }
    }

    private static void carry(double[] high, double[] low, double[] a, double sign, double[] b) {
        for (int i = 0; i < high.length; i++) {
            double before = high[i];
            double rest = low[i] + Math.fma(sign, b[i], a[i]);
            double sum = before + rest;
            high[i] = sum;
            low[i] = rest - (sum - before);
        }
    }

    static void product(PreciseVector target, PreciseVector a, PreciseVector b) {
        product(target.high(), target.low(), a.high(), a.low(), b.high(), b.low());
    }

    private static void product(
            double[] high, double[] low, double[] aHigh, double[] aLow, double[] bHigh, double[] bLow) {
        for (int i = 0; i < high.length; i++) {
            double a = aHigh[i];
            double b = bHigh[i];
            double product = a * b;
            low[i] = Math.fma(a, bLow[i], Math.fma(aLow[i], b, Math.fma(a, b, -product)));
            high[i] = product;
        }
    }

    static void reciprocal(PreciseVector target, PreciseVector a) {
        reciprocal(target.high(), target.low(), a.high(), a.low());
    }

    private static void reciprocal(double[] high, double[] low, double[] aHigh, double[] aLow) {
        for (int i = 0; i < high.length; i++) {
            double a = aHigh[i];
            double rounded = 1 / a;
            low[i] = rounded * Math.fma(-rounded, aLow[i], Math.fma(-rounded, a, 1));
            high[i] = rounded;
        }
    }

    static void magnitude(PreciseVector target, PreciseVector a) {
        for (int i = 0; i < target.size(); i++) {
            target.low()[i] = a.high()[i] < 0 ? -a.low()[i] : a.low()[i];
            target.high()[i] = Math.abs(a.high()[i]);
        }
    }

    static void power(PreciseVector target, PreciseVector base, double[] exponent) {
        for (int i = 0; i < exponent.length; i++) {
            DD power = Powers.of(base.get(i), exponent[i]);
            target.high()[i] = power.hi();
            target.low()[i] = power.lo();
        }
    }
}
