package org.trophic.engine.setup;

import java.util.List;
import org.jetbrains.annotations.ApiStatus;

/**
 * By what some outputs break their numbers down.
 *
 * @param frequencies those of {@code spectrum}; empty to choose {@link #CHOSEN_FREQUENCIES} from each scenario's eigenvalues
 * @param pairs the patches that {@code pair_synchrony} compares
 * @param binEdges those of {@code distance_synchrony}, ascending. A bin includes its upper edge, and the first its lower one too
 */
@ApiStatus.Internal
public record Breakdowns(List<Double> frequencies, List<Partition> pairs, List<Double> binEdges) {
    public static final Breakdowns NONE = new Breakdowns(List.of(), List.of(), List.of());
    public static final int CHOSEN_FREQUENCIES = 101;
    public static final int NO_BIN = -1;

    public int frequencyCount() {
        return frequencies.isEmpty() ? CHOSEN_FREQUENCIES : frequencies.size();
    }

    public int bins() {
        return Math.max(0, binEdges.size() - 1);
    }

    /** From 0, or {@link #NO_BIN}. */
    public int binOf(double distance) {
        for (int bin = 0; bin < bins() && Distances.isWithin(binEdges.get(0), distance); bin++) {
            if (Distances.isWithin(distance, binEdges.get(bin + 1))) {
                return bin;
            }
        }
        return NO_BIN;
    }
}
