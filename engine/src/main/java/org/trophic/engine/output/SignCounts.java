package org.trophic.engine.output;

import java.util.List;
import org.trophic.engine.output.definition.SolvedGroup;

/** The signs of the direct and the net effects between different populations, for one kind of pair. */
final class SignCounts {
    int netPositive;
    int netNegative;
    int directPositive;
    int directNegative;
    int toNegative;
    int toPositive;

    /** Those within patches, then those between them. */
    static List<SignCounts> of(SolvedGroup group, int lane) {
        int size = group.populations.size();
        double[] direct = group.directEffects(lane);
        double[] net = group.netEffects(lane);
        SignCounts within = new SignCounts();
        SignCounts between = new SignCounts();
        for (int p = 0; p < size; p++) {
            int home = group.populations.population(0, group.populations.patchOf(p));
            int nextPatch = home + group.populations.species();
            for (int q = 0; q < size; q++) {
                if (p != q) {
                    (q >= home && q < nextPatch ? within : between).add(direct[p * size + q], net[p * size + q]);
                }
            }
        }
        return List.of(within, between);
    }

    private void add(double direct, double net) {
        netPositive += net > 0 ? 1 : 0;
        netNegative += net < 0 ? 1 : 0;
        directPositive += direct > 0 ? 1 : 0;
        directNegative += direct < 0 ? 1 : 0;
        toNegative += direct > 0 && net < 0 ? 1 : 0;
        toPositive += direct < 0 && net > 0 ? 1 : 0;
    }
}
