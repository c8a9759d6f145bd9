package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.POPULATION;

import java.util.List;
import java.util.Set;
import org.trophic.engine.batch.Block;
import org.trophic.engine.output.definition.MetricsOutput;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolvedGroup;
import org.trophic.engine.solver.SolverBlocks;

/** −J⁻¹: how the row's biomass answers a lasting input to the column's population. */
public final class NetEffectsOutput implements MetricsOutput {

    @Override
    public List<Part> parts() {
        return List.of(Part.whole(POPULATION, POPULATION)
                .labelled("Net effect")
                .signed()
                .charted(170));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.NET_EFFECTS);
    }

    @Override
    public List<Block> compute(SolvedGroup group) {
        return List.of(group.block(SolverBlocks.NET_EFFECTS));
    }
}
