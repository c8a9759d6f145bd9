package org.trophic.engine.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** The places of a square matrix's entries, row by row with ascending columns. Read as a graph, column acts on row. */
public final class Sparsity {
    private final int size;

    /** The size, then where each row starts and the last one ends, then the columns. */
    private final int[] packed;

    private Sparsity(int[] packed) {
        this.size = packed[0];
        this.packed = packed;
    }

    public static Sparsity unpack(int[] packed) {
        return new Sparsity(packed);
    }

    /** The nonzero places of a matrix given row by row in one array. */
    static Sparsity of(int size, double[] dense) {
        int entries = 0;
        for (double value : dense) {
            entries += value != 0 ? 1 : 0;
        }
        int[] packed = new int[size + 2 + entries];
        packed[0] = size;
        int entry = 0;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                if (dense[row * size + column] != 0) {
                    packed[size + 2 + entry++] = column;
                }
            }
            packed[row + 2] = entry;
        }
        return new Sparsity(packed);
    }

    public int[] packed() {
        return packed;
    }

    public int size() {
        return size;
    }

    public int entries() {
        return packed[size + 1];
    }

    public int start(int row) {
        return packed[row + 1];
    }

    public int end(int row) {
        return packed[row + 2];
    }

    public int column(int entry) {
        return packed[size + 2 + entry];
    }

    /** The number of an entry; negative if there is none. */
    @ApiStatus.Internal
    public int find(int row, int column) {
        int first = size + 2;
        return Arrays.binarySearch(packed, first + start(row), first + end(row), column) - first;
    }

    /** For each column, the rows in which it has an entry. */
    public BitSet[] targets() {
        BitSet[] targets = new BitSet[size];
        Arrays.setAll(targets, column -> new BitSet(size));
        for (int row = 0; row < size; row++) {
            for (int entry = start(row); entry < end(row); entry++) {
                targets[column(entry)].set(row);
            }
        }
        return targets;
    }

    /** For each index, all that it acts on through any chain of entries, itself included (Warshall's closure). */
    @ApiStatus.Internal
    public BitSet[] closure() {
        BitSet[] closure = targets();
        for (int via = 0; via < size; via++) {
            closure[via].set(via);
            for (BitSet from : closure) {
                if (from.get(via)) {
                    from.or(closure[via]);
                }
            }
        }
        return closure;
    }

    /** @deprecated "Reach" is the study's word for how far a species moves. This is the transitive closure. */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public BitSet[] reach() {
        return closure();
    }

    /** All that the given indices act on through any chain of entries, themselves included. */
    @ApiStatus.Internal
    public BitSet affectedBy(BitSet causes) {
        BitSet[] targets = targets();
        BitSet affected = (BitSet) causes.clone();
        BitSet unvisited = (BitSet) causes.clone();
        for (int next = unvisited.nextSetBit(0); next >= 0; next = unvisited.nextSetBit(0)) {
            unvisited.clear(next);
            targets[next].andNot(affected);
            affected.or(targets[next]);
            unvisited.or(targets[next]);
        }
        return affected;
    }

    /** The strongly connected components. The matrix's eigenvalues are those of these diagonal blocks. */
    public List<int[]> components() {
        // As in most scenarios, and far cheaper to tell than the closure.
        if (size > 0 && firstReachesAll(true) && firstReachesAll(false)) {
            return List.of(IntStream.range(0, size).toArray());
        }
        BitSet[] closure = closure();
        Map<BitSet, List<Integer>> byClosure = new LinkedHashMap<>();
        for (int i = 0; i < size; i++) {
            byClosure.computeIfAbsent(closure[i], key -> new ArrayList<>()).add(i);
        }
        return byClosure.values().stream()
                .map(members -> members.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    /** Along the entries or against them. Sweeps over the rows, up and down in turn, until one adds nothing. */
    private boolean firstReachesAll(boolean along) {
        boolean[] reached = new boolean[size];
        reached[0] = true;
        int count = 1;
        for (int sweep = 0, before = 0; count > before && count < size; sweep++) {
            before = count;
            for (int i = 0; i < size; i++) {
                int row = sweep % 2 == 0 ? i : size - 1 - i;
                for (int entry = start(row); entry < end(row); entry++) {
                    int target = along ? row : column(entry);
                    if (reached[along ? column(entry) : row] && !reached[target]) {
                        reached[target] = true;
                        count++;
                    }
                }
            }
        }
        return count == size;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sparsity that && Arrays.equals(packed, that.packed);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(packed);
    }
}
