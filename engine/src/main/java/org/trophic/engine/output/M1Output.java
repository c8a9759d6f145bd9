package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.POPULATION;

import java.util.List;
import java.util.Set;
import org.trophic.engine.batch.Block;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.output.definition.MetricsOutput;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolvedGroup;
import org.trophic.engine.output.definition.StudyTraits;

/** The share of dispersal in a population's turnover (Quévreux, Barbier and Loreau 2021). */
public final class M1Output implements MetricsOutput {

    @Override
    public List<Part> parts() {
        return List.of(Part.whole(POPULATION).labelled("M1, share of dispersal").charted(60));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.FLOWS);
    }

    @Override
    public boolean holdsWhenUnstable() {
        return true;
    }

    @Override
    public boolean isDefaultFor(StudyTraits study) {
        return study.dynamic() && study.has("dispersal");
    }

    @Override
    public List<Block> compute(SolvedGroup group) {
        List<Block> parts = group.newBlocks(this);
        Block m1 = parts.get(0);
        Block dispersal = group.block(ModelBlocks.DISPERSAL_FLOW);
        Block demographic = group.block(ModelBlocks.DEMOGRAPHIC_FLOW);
        for (int p = 0; p < m1.width(); p++) {
            for (int lane = 0; lane < m1.lanes(); lane++) {
                m1.set(p, lane, dispersal.get(p, lane) / (dispersal.get(p, lane) + demographic.get(p, lane)));
            }
        }
        return parts;
    }
}
