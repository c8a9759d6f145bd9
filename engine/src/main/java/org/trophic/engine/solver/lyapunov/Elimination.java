package org.trophic.engine.solver.lyapunov;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophic.engine.numeric.Sparsity;

/**
 * The plan of an LU factorization, without pivoting, of the Lyapunov equation written out as n(n+1)/2 linear equations.
 * It depends only on where the Jacobian has entries, so one plan serves a whole sweep.
 */
final class Elimination {
    private static final int MAX_KEPT = 64;
    private static final LoadingCache<Sparsity, Elimination> KEPT =
            Caffeine.newBuilder().maximumSize(MAX_KEPT).executor(Runnable::run).build(Elimination::new);

    /** {@code target} less the sum of the products {@code left[i] · right[i]}, then times {@code pivot} unless that is -1. */
    record Step(int target, int[] left, int[] right, int pivot) {}

    /** For each entry of the factors, the Jacobian's entries whose sum it starts as. */
    final int[][] origins;
    /** Steps on the entries of the factors. One whose pivot is its own target ends by taking the reciprocal. */
    final List<Step> factoring = new ArrayList<>();
    /** Steps on the unknowns, with {@code left} and {@code pivot} among the factors: forward, then backward. */
    final List<Step> solving = new ArrayList<>();

    private final int[][] places;
    private final int[] order;

    static Elimination of(Sparsity sparsity) {
        return KEPT.get(sparsity);
    }

    private Elimination(Sparsity jacobian) {
        int unknowns = Triangle.size(jacobian.size());
        BitSet[] rows = new BitSet[unknowns];
        Arrays.setAll(rows, row -> new BitSet());
        Map<Integer, List<Integer>> terms = new HashMap<>();
        for (int p = 0; p < jacobian.size(); p++) {
            for (int q = 0; q < jacobian.size(); q++) {
                int row = Triangle.index(p, q);
                rows[row].set(row);
                // Row (p, p) has each term twice. It is halved, and so is its right-hand side.
                for (int entry = jacobian.start(p); entry < jacobian.end(p); entry++) {
                    int column = Triangle.index(jacobian.column(entry), q);
                    rows[row].set(column);
                    terms.computeIfAbsent(row * unknowns + column, place -> new ArrayList<>())
                            .add(entry);
                }
            }
        }
        order = fillInSparsestOrder(rows);
        places = new int[unknowns][unknowns];
        List<int[]> found = new ArrayList<>();
        for (int row : order) {
            for (int column : order) {
                places[row][column] = rows[row].get(column) ? found.size() : -1;
                if (rows[row].get(column)) {
                    found.add(terms.getOrDefault(row * unknowns + column, List.of()).stream()
                            .mapToInt(Integer::intValue)
                            .toArray());
                }
            }
        }
        origins = found.toArray(int[][]::new);
        planFactoring();
        for (int i = 0; i < unknowns; i++) {
            planSolving(i, 0, i, -1);
        }
        for (int i = unknowns - 1; i >= 0; i--) {
            planSolving(i, i + 1, unknowns, places[order[i]][order[i]]);
        }
    }

    /** Markowitz's rule: eliminate next the unknown that can create the fewest new entries. */
    private static int[] fillInSparsestOrder(BitSet[] rows) {
        int[] order = new int[rows.length];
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

    private void planFactoring() {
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
                Step step = new Step(row[column], new int[count], new int[count], j <= i ? places[column][column] : -1);
                for (int k = 0; k < count; k++) {
                    step.left[k] = row[via[k]];
                    step.right[k] = places[via[k]][column];
                }
                factoring.add(step);
            }
        }
    }

    private void planSolving(int i, int from, int to, int pivot) {
        int[] row = places[order[i]];
        int[] known = Arrays.stream(order, from, to)
                .filter(column -> row[column] >= 0)
                .toArray();
        solving.add(new Step(
                order[i], Arrays.stream(known).map(column -> row[column]).toArray(), known, pivot));
    }
}
