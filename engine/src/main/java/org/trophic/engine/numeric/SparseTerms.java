package org.trophic.engine.numeric;

import org.jetbrains.annotations.ApiStatus;

/** Builds a {@link SparseMatrix} from terms in any order. Terms for one place add up. */
@ApiStatus.Internal
public final class SparseTerms {
    private static final int NONE = 0;

    /** The terms of a row form a linked list. They are numbered from 1. */
    private final int[] lastInRow;

    private final int[] previous;
    private final int[] columns;
    private final double[] values;
    private int count;

    public SparseTerms(int size, int terms) {
        lastInRow = new int[size];
        previous = new int[terms + 1];
        columns = new int[terms + 1];
        values = new double[terms + 1];
    }

    public static SparseMatrix diagonal(double[] values) {
        SparseTerms terms = new SparseTerms(values.length, values.length);
        for (int i = 0; i < values.length; i++) {
            terms.add(i, i, values[i]);
        }
        return terms.build();
    }

    public void add(int row, int column, double value) {
        previous[++count] = lastInRow[row];
        lastInRow[row] = count;
        columns[count] = column;
        values[count] = value;
    }

    public SparseMatrix build() {
        SparseRows rows = new SparseRows(lastInRow.length, count);
        for (int last : lastInRow) {
            for (int term = last; term != NONE; term = previous[term]) {
                rows.add(columns[term], values[term]);
            }
            rows.endRow(1);
        }
        return rows.build();
    }
}
