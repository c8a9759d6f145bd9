package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.POPULATION;

import java.util.List;
import java.util.Set;
import org.trophic.engine.batch.Block;
import org.trophic.engine.output.definition.MetricsOutput;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolvedGroup;

/** J, the direct effect of the column's population on the row's. An extinct population's own entry is the rate at which a few of it would grow. */
public final class JacobianOutput implements MetricsOutput {

    @Override
    public List<Part> parts() {
        return List.of(Part.whole(POPULATION, POPULATION)
                .keepingTheExtinct()
                .labelled("Direct effect")
                .signed()
                .charted(180));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.JACOBIAN);
    }

    @Override
    public boolean holdsWhenUnstable() {
        return true;
    }

    @Override
    public List<Block> compute(SolvedGroup group) {
        List<Block> parts = group.newBlocks(this);
        for (int lane = 0; lane < group.lanes(); lane++) {
            parts.get(0).setLane(lane, group.jacobian(lane));
        }
        return parts;
    }
}
