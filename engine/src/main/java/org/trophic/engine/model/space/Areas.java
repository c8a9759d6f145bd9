package org.trophic.engine.model.space;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.setup.ParameterLanes;
import org.trophic.engine.setup.Params;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Setup;

/** The area of each population's patch, in the scenarios of a group. Biomass is a density, so sums over populations weigh it by these. */
public final class Areas {
    private final PopulationIndex index;
    private final @Nullable Block byPatch;

    public Areas(Setup setup, Group group) {
        index = PopulationIndex.of(setup);
        byPatch = setup.landscape().area().isAlways(1) ? null : group.block(ModelBlocks.AREA);
    }

    /** Adds the block from which the constructor works. */
    public static void addTo(Group group, Setup setup, ParameterLanes parameters) {
        Params areas = setup.landscape().area();
        if (!areas.isAlways(1)) {
            Block block = group.add(ModelBlocks.AREA, areas.size());
            IntStream.range(0, areas.size())
                    .forEach(patch -> block.setLanes(patch, 0, parameters.of(areas.get(patch))));
        }
    }

    public boolean areAllOne() {
        return byPatch == null;
    }

    public double of(int population, int lane) {
        return byPatch == null ? 1 : byPatch.get(index.patchOf(population), lane);
    }

    /** By population. */
    public double[] in(int lane) {
        double[] areas = new double[index.size()];
        Arrays.setAll(areas, p -> of(p, lane));
        return areas;
    }
}
