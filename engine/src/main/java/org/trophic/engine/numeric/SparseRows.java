package org.trophic.engine.numeric;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.jetbrains.annotations.ApiStatus;

/** Builds a {@link SparseMatrix} a row at a time. Terms for one place add up, and a sum of zero leaves no entry. */
public final class SparseRows {
    private static final int ENTRIES_PER_ROW = 4;
    private final int size;
    private final double[] rowHigh;
    private final double[] rowLow;
    private int[] packed;
    private double[] high;
    private double[] low;
    private int rows;
    private int entries;

    public SparseRows(int size) {
        this(size, ENTRIES_PER_ROW * size);
    }

    /** If the expected number of entries proves right, nothing is copied. */
    @ApiStatus.Internal
    public SparseRows(int size, int expectedEntries) {
        this.size = size;
        rowHigh = new double[size];
        rowLow = new double[size];
        high = new double[expectedEntries];
        low = new double[high.length];
        packed = new int[size + 2 + high.length];
        packed[0] = size;
    }

    public void add(int column, double term) {
        DoubleDouble.add(rowHigh, rowLow, column, term);
    }

    public void addProduct(int column, double factor, double termHigh, double termLow) {
        DoubleDouble.addProduct(rowHigh, rowLow, column, factor, termHigh, termLow);
    }

    @ApiStatus.Internal
    public void addProduct(int column, double factor, DD term) {
        addProduct(column, factor, term.hi(), term.lo());
    }

    @ApiStatus.Internal
    public void addProduct(int column, DD factor, DD term) {
        addProduct(column, factor.hi(), term.hi(), term.lo());
        rowLow[column] += factor.lo() * term.hi();
    }

    /** Ends the current row, multiplied by {@code factor}. */
    public void endRow(double factor) {
        for (int column = 0; column < size; column++) {
            double sum = rowHigh[column] + rowLow[column];
            if (sum != 0) {
                if (entries == high.length) {
                    resize(entries + entries / 2 + size);
                }
                high[entries] = factor * sum;
                low[entries] = Math.fma(factor, sum, -high[entries])
                        + factor * DoubleDouble.sumError(rowHigh[column], rowLow[column], sum);
                packed[size + 2 + entries++] = column;
            }
            rowHigh[column] = 0;
            rowLow[column] = 0;
        }
        packed[++rows + 1] = entries;
    }

    public SparseMatrix build() {
        if (entries < high.length) {
            resize(entries);
        }
        return new SparseMatrix(Sparsity.unpack(packed), high, low);
    }

    private void resize(int capacity) {
        high = Arrays.copyOf(high, capacity);
        low = Arrays.copyOf(low, capacity);
        packed = Arrays.copyOf(packed, size + 2 + capacity);
    }
}
