package org.trophic.engine.numeric;

import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** A dense matrix in double-double precision. Its own arithmetic is for square ones. */
public record PreciseMatrix(double[][] high, double[][] low) {
    public static PreciseMatrix zero(int size) {
        return of(Matrices.zero(size));
    }

    /** Wraps {@code values} without copying them. */
    public static PreciseMatrix of(double[][] values) {
        return new PreciseMatrix(values, Matrices.zero(values.length, values.length == 0 ? 0 : values[0].length));
    }

    public int size() {
        return high.length;
    }

    PreciseMatrix transposed() {
        return new PreciseMatrix(Matrices.transposed(high), Matrices.transposed(low));
    }

    PreciseMatrix times(PreciseMatrix right) {
        PreciseMatrix product = zero(size());
        for (int row = 0; row < size(); row++) {
            for (int k = 0; k < size(); k++) {
                if (high[row][k] != 0) {
                    product.addRow(row, high[row][k], low[row][k], right, k);
                }
            }
            product.normalize(row);
        }
        return product;
    }

    /** {@code weight * this + otherWeight * other}. */
    PreciseMatrix combined(double weight, PreciseMatrix other, double otherWeight) {
        PreciseMatrix sum = zero(size());
        for (int row = 0; row < size(); row++) {
            sum.addRow(row, weight, 0, this, row);
            sum.addRow(row, otherWeight, 0, other, row);
            sum.normalize(row);
        }
        return sum;
    }

    /** By Gauss-Jordan elimination with scaled partial pivoting; null if singular. */
    public @Nullable PreciseMatrix inverse() {
        int size = size();
        PreciseMatrix left = new PreciseMatrix(Matrices.copy(high), Matrices.copy(low));
        PreciseMatrix right = of(Matrices.identity(size));
        double[] rowScale = Matrices.rowScales(high);
        for (int k = 0; k < size; k++) {
            int pivot = k;
            for (int row = k + 1; row < size; row++) {
                if (Math.abs(left.high[row][k]) * rowScale[row] > Math.abs(left.high[pivot][k]) * rowScale[pivot]) {
                    pivot = row;
                }
            }
            rowScale[pivot] = rowScale[k];
            left.swapRows(k, pivot);
            right.swapRows(k, pivot);
            double reciprocal = 1 / left.high[k][k];
            if (!Double.isFinite(reciprocal)) {
                return null;
            }
            double reciprocalLow =
                    reciprocal * (Math.fma(-reciprocal, left.high[k][k], 1) - reciprocal * left.low[k][k]);
            left.scaleRow(k, reciprocal, reciprocalLow);
            right.scaleRow(k, reciprocal, reciprocalLow);
            for (int row = 0; row < size; row++) {
                double factorHigh = -left.high[row][k];
                double factorLow = -left.low[row][k];
                if (row != k && factorHigh != 0) {
                    left.addRow(row, factorHigh, factorLow, left, k);
                    right.addRow(row, factorHigh, factorLow, right, k);
                    left.high[row][k] = 0;
                    left.low[row][k] = 0;
                    left.normalize(row);
                    right.normalize(row);
                }
            }
        }
        return right;
    }

    private void addRow(int row, double factorHigh, double factorLow, PreciseMatrix source, int sourceRow) {
        DoubleDouble.addMultiple(
                high[row], low[row], factorHigh, factorLow, source.high[sourceRow], source.low[sourceRow]);
    }

    private void normalize(int row) {
        DoubleDouble.normalize(high[row], low[row]);
    }

    private void scaleRow(int row, double factorHigh, double factorLow) {
        double[] oldHigh = high[row];
        double[] oldLow = low[row];
        high[row] = new double[size()];
        low[row] = new double[size()];
        DoubleDouble.addMultiple(high[row], low[row], factorHigh, factorLow, oldHigh, oldLow);
        normalize(row);
    }

    private void swapRows(int first, int second) {
        Collections.swap(Arrays.asList(high), first, second);
        Collections.swap(Arrays.asList(low), first, second);
    }
}
