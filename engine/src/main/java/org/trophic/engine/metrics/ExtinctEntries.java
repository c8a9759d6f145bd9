package org.trophic.engine.metrics;

import java.util.List;
import org.trophic.engine.batch.Block;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolvedGroup;
import org.trophic.engine.setup.Axis;

/** Makes null what a result says of extinct populations, in the parts where that has no meaning. */
final class ExtinctEntries {
    private ExtinctEntries() {}

    static Block cleared(Block block, Part part, SolvedGroup group) {
        if (group.survivors.areAll() || part.keepsTheExtinct() || !part.axes().contains(Axis.POPULATION)) {
            return block;
        }
        Block kept = Block.missing(block.width(), block.lanes());
        double[] lanes = new double[block.lanes()];
        for (int entry = 0; entry < block.width(); entry++) {
            if (!namesAnExtinct(entry, part.axes(), group)) {
                block.copyLanes(entry, 0, lanes.length, lanes);
                kept.setLanes(entry, 0, lanes);
            }
        }
        return kept;
    }

    private static boolean namesAnExtinct(int entry, List<Axis> axes, SolvedGroup group) {
        int rest = entry;
        for (int level = axes.size() - 1; level >= 0; level--) {
            int length = group.shape.length(axes.get(level));
            if (axes.get(level) == Axis.POPULATION && !group.survivors.contains(rest % length)) {
                return true;
            }
            rest /= length;
        }
        return false;
    }
}
