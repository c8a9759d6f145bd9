package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.SPECIES;

import java.util.List;
import java.util.Set;
import org.trophic.engine.batch.Block;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.output.definition.MetricsOutput;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolvedGroup;
import org.trophic.engine.output.definition.StudyTraits;

/** For each species, the correlation between its populations, averaged over all pairs of patches that it occupies. */
public final class SynchronyOutput implements MetricsOutput {

    @Override
    public List<Part> parts() {
        return List.of(Part.whole(SPECIES)
                .labelled("Synchrony, mean over pairs of patches")
                .asCorrelation()
                .charted(20));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.COVARIANCE, Need.PATCHES);
    }

    @Override
    public boolean isDefaultFor(StudyTraits study) {
        return study.noisy() && study.spatial();
    }

    @Override
    public List<Block> compute(SolvedGroup group) {
        List<Block> parts = group.newBlocks(this);
        for (int i = 0; i < group.setup.species(); i++) {
            int[] own = group.survivors.among(group.populations.ofSpecies(i));
            double pairs = own.length * (own.length - 1) / 2.0;
            double[] sums = new double[group.lanes()];
            for (int x = 0; x < own.length; x++) {
                for (int y = 0; y < x; y++) {
                    LaneMath.add(sums, group.correlation(own[x], own[y]));
                }
            }
            for (int lane = 0; lane < sums.length; lane++) {
                parts.get(0).set(i, lane, sums[lane] / pairs);
            }
        }
        return parts;
    }
}
