package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.PAIR;
import static org.trophic.engine.setup.Axis.SPECIES;

import java.util.List;
import java.util.Set;
import org.trophic.engine.batch.Block;
import org.trophic.engine.output.definition.MetricsOutput;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolvedGroup;
import org.trophic.engine.output.definition.StudyTraits;
import org.trophic.engine.setup.Partition;
import org.trophic.engine.setup.PopulationIndex;

/** For chosen pairs of patches, the correlation between each species' two populations. */
public final class PairSynchronyOutput implements MetricsOutput {
    @Override
    public List<Part> parts() {
        return List.of(Part.whole(PAIR, SPECIES)
                .labelled("Synchrony of the pair")
                .asCorrelation()
                .charted(18));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.COVARIANCE, Need.PATCHES);
    }

    @Override
    public boolean isDefaultFor(StudyTraits study) {
        return study.noisy() && study.has("pair_synchrony");
    }

    @Override
    public List<Block> compute(SolvedGroup group) {
        List<Block> parts = group.newBlocks(this);
        PopulationIndex index = group.populations;
        int entry = 0;
        for (Partition pair : group.setup.breakdowns().pairs()) {
            for (int i = 0; i < index.species(); i++) {
                parts.get(0)
                        .setLanes(
                                entry++,
                                0,
                                group.correlation(
                                        index.population(i, pair.first()), index.population(i, pair.second())));
            }
        }
        return parts;
    }
}
