package org.trophic.engine.numeric.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.numeric.Sparsity;

/** The plan of an LU factorization without pivoting. It depends only on where the matrix has entries, so one plan serves a whole sweep. */
public final class Elimination {
    /** Beyond so many multiplications, dense algebra on one scenario at a time is quicker. */
    private static final int MAX_PRODUCTS = 1_000_000;

    /** The number {@code source}, of those that {@link LaneLu#factor} gets, adds to an entry of the matrix. */
    record Term(int row, int column, int source) {}

    /** {@code target} less the sum of the products {@code left[i] · right[i]}, then times {@code pivot} unless that is -1. */
    record Step(int target, int[] left, int[] right, int pivot) {}

    /** For each entry of the factors, the sources whose sum it starts as. */
    final int[][] origins;

    /** Steps on the entries of the factors. One whose pivot is its own target ends by taking the reciprocal. */
    final List<Step> factoring = new ArrayList<>();

    /** Steps on the unknowns, with {@code left} and {@code pivot} among the factors: forward, then backward. */
    final List<Step> solving = new ArrayList<>();

    /** For each unknown, its pivot among the factors. */
    final int[] pivots;

    /** For a matrix whose entries are the sources. Null if it would take too long. */
    public static @Nullable Elimination of(Sparsity matrix) {
        List<Term> terms = new ArrayList<>();
        for (int row = 0; row < matrix.size(); row++) {
            for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
                terms.add(new Term(row, matrix.column(entry), entry));
            }
        }
        return of(matrix.size(), terms);
    }

    static @Nullable Elimination of(int size, List<Term> terms) {
        BitSet[] rows = new BitSet[size];
        for (int row = 0; row < size; row++) {
            rows[row] = new BitSet();
            rows[row].set(row);
        }
        terms.forEach(term -> rows[term.row].set(term.column));
        int[] order = fillInSparsestOrder(rows);
        return order == null ? null : new Elimination(rows, order, terms);
    }

    private Elimination(BitSet[] rows, int[] order, List<Term> terms) {
        int size = rows.length;
        int[][] places = new int[size][size];
        int entries = 0;
        for (int row : order) {
            for (int column : order) {
                places[row][column] = rows[row].get(column) ? entries++ : -1;
            }
        }
        origins = new int[entries][0];
        for (Term term : terms) {
            int place = places[term.row][term.column];
            origins[place] = Arrays.copyOf(origins[place], origins[place].length + 1);
            origins[place][origins[place].length - 1] = term.source;
        }
        pivots = new int[size];
        Arrays.setAll(pivots, unknown -> places[unknown][unknown]);
        planFactoring(places, order);
        for (int i = 0; i < size; i++) {
            planSolving(order[i], places, Arrays.copyOfRange(order, 0, i), -1);
        }
        for (int i = size - 1; i >= 0; i--) {
            planSolving(order[i], places, Arrays.copyOfRange(order, i + 1, size), pivots[order[i]]);
        }
    }

    /** Markowitz's rule: eliminate next the unknown that can create the fewest new entries. Null if they get too many. */
    private static int @Nullable [] fillInSparsestOrder(BitSet[] rows) {
        int[] order = new int[rows.length];
        long products = 0;
        BitSet left = new BitSet();
        left.set(0, rows.length);
        for (int step = 0; step < order.length; step++) {
            int[] inRow = new int[rows.length];
            int[] inColumn = new int[rows.length];
            for (int row = left.nextSetBit(0); row >= 0; row = left.nextSetBit(row + 1)) {
                for (int column = rows[row].nextSetBit(0); column >= 0; column = rows[row].nextSetBit(column + 1)) {
                    inRow[row] += left.get(column) ? 1 : 0;
                    inColumn[column]++;
                }
            }
            int pivot = left.nextSetBit(0);
            for (int k = pivot; k >= 0; k = left.nextSetBit(k + 1)) {
                if ((inRow[k] - 1) * (inColumn[k] - 1) < (inRow[pivot] - 1) * (inColumn[pivot] - 1)) {
                    pivot = k;
                }
            }
            products += (inRow[pivot] - 1L) * (inColumn[pivot] - 1);
            if (products > MAX_PRODUCTS) {
                return null;
            }
            order[step] = pivot;
            left.clear(pivot);
            BitSet fill = (BitSet) rows[pivot].clone();
            fill.and(left);
            for (int row = left.nextSetBit(0); row >= 0; row = left.nextSetBit(row + 1)) {
                if (rows[row].get(pivot)) {
                    rows[row].or(fill);
                }
            }
        }
        return order;
    }

    private void planFactoring(int[][] places, int[] order) {
        for (int i = 0; i < order.length; i++) {
            for (int j = 0; j < order.length; j++) {
                int[] row = places[order[i]];
                int column = order[j];
                if (row[column] < 0) {
                    continue;
                }
                int[] via = new int[Math.min(i, j)];
                int count = 0;
                for (int k = 0; k < via.length; k++) {
                    if (row[order[k]] >= 0 && places[order[k]][column] >= 0) {
                        via[count++] = order[k];
                    }
                }
                Step step = new Step(row[column], new int[count], new int[count], j <= i ? pivots[column] : -1);
                for (int k = 0; k < count; k++) {
                    step.left[k] = row[via[k]];
                    step.right[k] = places[via[k]][column];
                }
                factoring.add(step);
            }
        }
    }

    private void planSolving(int unknown, int[][] places, int[] solved, int pivot) {
        int[] row = places[unknown];
        int[] known = Arrays.stream(solved).filter(column -> row[column] >= 0).toArray();
        solving.add(new Step(
                unknown, Arrays.stream(known).map(column -> row[column]).toArray(), known, pivot));
    }
}
