package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.POPULATION;

import java.util.List;
import org.trophic.engine.batch.Block;
import org.trophic.engine.output.definition.MetricsOutput;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolvedGroup;
import org.trophic.engine.output.definition.StudyTraits;

/** The equilibrium B*. */
public final class BiomassOutput implements MetricsOutput {

    @Override
    public List<Part> parts() {
        return List.of(Part.whole(POPULATION).keepingTheExtinct().chartedOnLogScale(80));
    }

    @Override
    public boolean holdsWhenUnstable() {
        return true;
    }

    @Override
    public boolean isDefaultFor(StudyTraits study) {
        return true;
    }

    @Override
    public List<Block> compute(SolvedGroup group) {
        return List.of(group.biomass());
    }
}
