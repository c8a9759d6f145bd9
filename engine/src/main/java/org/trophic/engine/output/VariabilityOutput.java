package org.trophic.engine.output;

import java.util.List;
import java.util.Set;
import org.trophic.engine.batch.Block;
import org.trophic.engine.output.definition.MetricsOutput;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolvedGroup;
import org.trophic.engine.solver.SolverBlocks;

/**
 * Variability at four scales, and the synchronies that lead from one to another (Wang et al. 2019). At each scale it is the
 * sum of the groups' standard deviations over the total biomass.
 */
public final class VariabilityOutput implements MetricsOutput {

    @Override
    public List<Part> parts() {
        return List.of(
                Part.named("population").labelled("Variability of populations"),
                Part.named("community").labelled("Variability of communities"),
                Part.named("metapopulation").labelled("Variability of metapopulations"),
                Part.named("metacommunity")
                        .labelled("Variability of the metacommunity")
                        .chartedOnLogScale(35),
                Part.named("population_spatial").labelled("Spatial synchrony of populations"),
                Part.named("community_spatial")
                        .labelled("Spatial synchrony of communities")
                        .charted(36),
                Part.named("species_local").labelled("Local synchrony of species"),
                Part.named("species_regional").labelled("Regional synchrony of species"));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.SPECIES_SUMS, Need.PATCH_SUMS);
    }

    @Override
    public List<Block> compute(SolvedGroup group) {
        List<Block> parts = group.newBlocks(this);
        int species = group.setup.species();
        for (int lane = 0; lane < group.lanes(); lane++) {
            double biomass = 0;
            double population = 0;
            for (int p = 0; p < group.populations.size(); p++) {
                biomass += group.areas.of(p, lane) * group.biomass().get(p, lane);
                population += group.areas.of(p, lane) * group.deviations()[p][lane];
            }
            double community = summedRoots(group.block(SolverBlocks.PATCH_VARIANCE), 0, group.setup.patches(), lane);
            double metapopulation = summedRoots(group.block(SolverBlocks.GROUP_VARIANCE), 0, species, lane);
            double metacommunity = summedRoots(group.block(SolverBlocks.GROUP_VARIANCE), species, species + 1, lane);
            double[] values = {
                population / biomass,
                community / biomass,
                metapopulation / biomass,
                metacommunity / biomass,
                synchrony(metapopulation, population),
                synchrony(metacommunity, community),
                synchrony(community, population),
                synchrony(metacommunity, metapopulation)
            };
            for (int part = 0; part < values.length; part++) {
                parts.get(part).set(0, lane, values[part]);
            }
        }
        return parts;
    }

    private static double summedRoots(Block variances, int from, int to, int lane) {
        double sum = 0;
        for (int entry = from; entry < to; entry++) {
            sum += Math.sqrt(variances.get(entry, lane));
        }
        return sum;
    }

    /** A sum never varies more than its terms together, so anything above 1 is rounding. NaN where nothing varies. */
    private static double synchrony(double ofSums, double ofTerms) {
        return ofTerms > 0 ? Math.min(1, ofSums / ofTerms) : Double.NaN;
    }
}
