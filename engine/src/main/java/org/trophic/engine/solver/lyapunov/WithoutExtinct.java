package org.trophic.engine.solver.lyapunov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.SparseRows;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.setup.Survivors;

/**
 * A group in which each extinct population is replaced by one that acts on nobody and only fades. It gets no noise, so the
 * solvers find the stability and the covariances of the survivors, in the numbering of all populations.
 */
final class WithoutExtinct {
    private WithoutExtinct() {}

    static Group of(Group group, Survivors survivors) {
        if (survivors.areAll()) {
            return group;
        }
        Sparsity places = Sparsity.unpack(group.pattern());
        int size = places.size();
        // For each entry that is kept its place among the old ones, and -1 for that of a replacement.
        List<Integer> origins = new ArrayList<>();
        SparseRows pattern = new SparseRows(size);
        for (int p = 0; p < size; p++) {
            for (int entry = places.start(p); entry < places.end(p); entry++) {
                if (survivors.contains(p) && survivors.contains(places.column(entry))) {
                    pattern.add(places.column(entry), 1);
                    origins.add(entry);
                }
            }
            if (!survivors.contains(p)) {
                pattern.add(p, 1);
                origins.add(-1);
            }
            pattern.endRow(1);
        }
        Group replaced =
                new Group(group.offsets(), pattern.build().sparsity().packed(), new LinkedHashMap<>(group.blocks()));
        Block high = replaced.add(ModelBlocks.JACOBIAN_HIGH, origins.size());
        Block low = replaced.add(ModelBlocks.JACOBIAN_LOW, origins.size());
        Block biomass = replaced.add(ModelBlocks.BIOMASS, size);
        for (int lane = 0; lane < group.lanes(); lane++) {
            // The replacements take the survivors' scales, so that they widen the range of neither rates nor biomasses.
            double[] entries = picked(group.block(ModelBlocks.JACOBIAN_HIGH).lane(lane), origins, 0);
            high.setLane(lane, picked(group.block(ModelBlocks.JACOBIAN_HIGH).lane(lane), origins, -scale(entries)));
            low.setLane(lane, picked(group.block(ModelBlocks.JACOBIAN_LOW).lane(lane), origins, 0));
            double[] present = group.block(ModelBlocks.BIOMASS).lane(lane);
            double largest = scale(present);
            biomass.setLane(
                    lane,
                    Arrays.stream(present)
                            .map(value -> value == 0 ? largest : value)
                            .toArray());
        }
        return replaced;
    }

    private static double[] picked(double[] values, List<Integer> origins, double replacement) {
        return origins.stream()
                .mapToDouble(entry -> entry < 0 ? replacement : values[entry])
                .toArray();
    }

    private static double scale(double[] values) {
        double largest = Matrices.largestMagnitude(values);
        return largest > 0 ? largest : 1;
    }
}
