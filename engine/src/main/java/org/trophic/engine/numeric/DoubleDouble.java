package org.trophic.engine.numeric;

/**
 * Arithmetic on numbers kept as the unevaluated sum of two doubles, about 32 digits.
 *
 * <p>Built on the error-free sum of Knuth and the error-free product of a fused multiply-add. The array methods are
 * plain loops with one index, the form that the JIT compiler turns into vector instructions.
 */
public final class DoubleDouble {
    private DoubleDouble() {}

    /** The exact value of {@code a + b - sum}, where {@code sum} is the rounded {@code a + b}. */
    public static double sumError(double a, double b, double sum) {
        double partOfB = sum - a;
        return (a - (sum - partOfB)) + (b - partOfB);
    }

    /** Adds {@code term} to element {@code i}. */
    public static void add(double[] high, double[] low, int i, double term) {
        double sum = high[i] + term;
        low[i] += sumError(high[i], term, sum);
        high[i] = sum;
    }

    /** Adds {@code factor * (termHigh + termLow)} to element {@code i}. */
    public static void addProduct(double[] high, double[] low, int i, double factor, double termHigh, double termLow) {
        double product = factor * termHigh;
        double sum = high[i] + product;
        low[i] += sumError(high[i], product, sum) + Math.fma(factor, termLow, Math.fma(factor, termHigh, -product));
        high[i] = sum;
    }

    /** Adds a multiple of the vector {@code x} to the vector {@code (high, low)}. */
    public static void addMultiple(
            double[] high, double[] low, double factorHigh, double factorLow, double[] xHigh, double[] xLow) {
        for (int i = 0; i < high.length; i++) {
            double x = xHigh[i];
            double before = high[i];
            double product = factorHigh * x;
            double lost = Math.fma(factorLow, x, Math.fma(factorHigh, xLow[i], Math.fma(factorHigh, x, -product)));
            double sum = before + product;
            low[i] += sumError(before, product, sum) + lost;
            high[i] = sum;
        }
    }

    /** Makes each high part the rounded value of its pair. */
    public static void normalize(double[] high, double[] low) {
        for (int i = 0; i < high.length; i++) {
            double sum = high[i] + low[i];
            low[i] = sumError(high[i], low[i], sum);
            high[i] = sum;
        }
    }

    /** Adds a vector of doubles, and normalizes. */
    public static void correct(double[] high, double[] low, double[] correction) {
        for (int i = 0; i < high.length; i++) {
            add(high, low, i, correction[i]);
        }
        normalize(high, low);
    }
}
