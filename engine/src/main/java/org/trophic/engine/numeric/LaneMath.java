package org.trophic.engine.numeric;

import org.jetbrains.annotations.ApiStatus;

/** Arithmetic on one number of many scenarios at once. Each loop has the plain form that the JIT compiler vectorises. */
@ApiStatus.Internal
public final class LaneMath {
    private LaneMath() {}

    /** Subtracts the sum of {@code left[leftIndex[k]] · right[rightIndex[k]]}, a few terms to a pass over the target. */
    public static void subtractProducts(
            double[] target, double[][] left, int[] leftIndex, double[][] right, int[] rightIndex) {
        int k = 0;
        for (; k + 2 <= leftIndex.length; k += 2) {
            subtractProducts(
                    target, left[leftIndex[k]], right[rightIndex[k]], left[leftIndex[k + 1]], right[rightIndex[k + 1]]);
        }
        if (k < leftIndex.length) {
            subtractProduct(target, left[leftIndex[k]], right[rightIndex[k]]);
        }
    }

    private static void subtractProducts(double[] target, double[] a, double[] b, double[] c, double[] d) {
        for (int i = 0; i < target.length; i++) {
            target[i] -= Math.fma(a[i], b[i], c[i] * d[i]);
        }
    }

    public static void subtractProduct(double[] target, double[] a, double[] b) {
        for (int i = 0; i < target.length; i++) {
            target[i] -= a[i] * b[i];
        }
    }

    public static void add(double[] target, double[] term) {
        for (int i = 0; i < target.length; i++) {
            target[i] += term[i];
        }
    }

    @ApiStatus.Internal
    public static void addMultiple(double[] target, double factor, double[] source) {
        if (factor != 0) {
            for (int i = 0; i < target.length; i++) {
                target[i] += factor * source[i];
            }
        }
    }

    public static void addMagnitude(double[] target, double[] a, double[] b) {
        for (int i = 0; i < target.length; i++) {
            target[i] += Math.abs(a[i] * b[i]);
        }
    }

    public static void addDistance(double[] target, double[] a, double[] b) {
        for (int i = 0; i < target.length; i++) {
            target[i] += Math.abs(a[i] - b[i]);
        }
    }

    public static void multiply(double[] target, double[] factor) {
        for (int i = 0; i < target.length; i++) {
            target[i] *= factor[i];
        }
    }

    public static void invert(double[] target) {
        for (int i = 0; i < target.length; i++) {
            target[i] = 1 / target[i];
        }
    }

    public static void quotient(double[] target, double[] a, double[] b) {
        for (int i = 0; i < target.length; i++) {
            target[i] = a[i] / b[i];
        }
    }

    public static void product(double[] target, double[] a, double[] b, double[] c) {
        for (int i = 0; i < target.length; i++) {
            target[i] = a[i] * b[i] * c[i];
        }
    }

    public static void magnitude(double[] target) {
        for (int i = 0; i < target.length; i++) {
            target[i] = Math.abs(target[i]);
        }
    }

    public static void root(double[] target) {
        for (int i = 0; i < target.length; i++) {
            target[i] = Math.sqrt(target[i]);
        }
    }

    /** Here and in {@link #keepLargest}, a NaN stays. */
    public static void keepHighest(double[] highest, double factor, double[] values) {
        for (int i = 0; i < highest.length; i++) {
            highest[i] = Math.max(highest[i], factor * values[i]);
        }
    }

    public static void copy(double[] target, double[] source) {
        System.arraycopy(source, 0, target, 0, target.length);
    }

    public static void scaled(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] = factor * source[i];
        }
    }

    /** 1/√value, huge but finite for 0 and NaN for a negative value. */
    public static void inverseRoot(double[] target, double[] values) {
        for (int i = 0; i < target.length; i++) {
            target[i] = 1 / Math.sqrt(values[i] + Double.MIN_NORMAL);
        }
    }

    public static void addRoot(double[] target, double[] values) {
        for (int i = 0; i < target.length; i++) {
            target[i] += Math.sqrt(values[i]);
        }
    }

    public static void keepLargest(double[] largest, double[] values) {
        for (int i = 0; i < largest.length; i++) {
            largest[i] = Math.max(largest[i], Math.abs(values[i]));
        }
    }

    public static void keepLargest(double[] largest, double[] values, double[] scale, double[] otherScale) {
        for (int i = 0; i < largest.length; i++) {
            largest[i] = Math.max(largest[i], Math.abs(values[i]) * scale[i] * otherScale[i]);
        }
    }

    /** Adds the product of two double-doubles to a third. */
    public static void addProduct(
            double[] high, double[] low, double[] aHigh, double[] aLow, double[] bHigh, double[] bLow) {
        // Two loops, because the compiler only vectorises short ones.
        for (int i = 0; i < low.length; i++) {
            low[i] += Math.fma(aLow[i], bHigh[i], aHigh[i] * bLow[i]);
        }
        addProduct(high, low, aHigh, bHigh);
    }

    private static void addProduct(double[] high, double[] low, double[] a, double[] b) {
        for (int i = 0; i < high.length; i++) {
            double before = high[i];
            double product = a[i] * b[i];
            double sum = before + product;
            low[i] += DoubleDouble.sumError(before, product, sum) + Math.fma(a[i], b[i], -product);
            high[i] = sum;
        }
    }

    public static void add(double[] high, double[] low, double[] term) {
        for (int i = 0; i < high.length; i++) {
            double before = high[i];
            double sum = before + term[i];
            low[i] += DoubleDouble.sumError(before, term[i], sum);
            high[i] = sum;
        }
    }
}
