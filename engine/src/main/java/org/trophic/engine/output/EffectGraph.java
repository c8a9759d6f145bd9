package org.trophic.engine.output;

import java.util.Arrays;
import java.util.BitSet;

/** A matrix of effects read as a directed graph, in which each column acts on the rows where it is not zero. */
final class EffectGraph {
    private final BitSet[] targets;

    EffectGraph(double[] effects, int size) {
        targets = new BitSet[size];
        Arrays.setAll(targets, cause -> new BitSet(size));
        for (int p = 0; p < size; p++) {
            for (int q = 0; q < size; q++) {
                if (effects[p * size + q] != 0) {
                    targets[q].set(p);
                }
            }
        }
    }

    /** The fewest links from {@code cause} to each population; 0 for itself and for those that it never affects. */
    int[] pathLengths(int cause) {
        int[] lengths = new int[targets.length];
        BitSet seen = new BitSet();
        seen.set(cause);
        BitSet frontier = (BitSet) seen.clone();
        for (int length = 1; !frontier.isEmpty(); length++) {
            BitSet next = new BitSet(targets.length);
            for (int p = frontier.nextSetBit(0); p >= 0; p = frontier.nextSetBit(p + 1)) {
                next.or(targets[p]);
            }
            next.andNot(seen);
            for (int p = next.nextSetBit(0); p >= 0; p = next.nextSetBit(p + 1)) {
                lengths[p] = length;
            }
            seen.or(next);
            frontier = next;
        }
        return lengths;
    }
}
