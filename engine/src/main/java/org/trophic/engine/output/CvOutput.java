package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.POPULATION;
import static org.trophic.engine.setup.Axis.SPECIES;

import java.util.List;
import java.util.Set;
import org.trophic.engine.batch.Block;
import org.trophic.engine.output.definition.MetricsOutput;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolvedGroup;
import org.trophic.engine.output.definition.StudyTraits;
import org.trophic.engine.solver.SolverBlocks;

/** The coefficient of variation, standard deviation over mean: of each population, of each species and of the total. */
public final class CvOutput implements MetricsOutput {

    @Override
    public List<Part> parts() {
        return List.of(
                Part.named("population", POPULATION).labelled("CV of the population"),
                Part.named("species", SPECIES).labelled("CV of the species").chartedOnLogScale(30),
                Part.named("total").labelled("CV of total biomass"));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.SPECIES_SUMS);
    }

    @Override
    public boolean isDefaultFor(StudyTraits study) {
        return study.noisy();
    }

    @Override
    public List<Block> compute(SolvedGroup group) {
        List<Block> parts = group.newBlocks(this);
        Block biomass = group.biomass();
        Block variances = group.block(SolverBlocks.GROUP_VARIANCE);
        int species = group.setup.species();
        double[][] sums = new double[species + 1][group.lanes()];
        for (int p = 0; p < biomass.width(); p++) {
            double[] deviation = group.deviations()[p];
            double[] ofSpecies = sums[group.populations.speciesOf(p)];
            Block ofPopulations = parts.get(0);
            for (int lane = 0; lane < deviation.length; lane++) {
                ofPopulations.set(p, lane, deviation[lane] / biomass.get(p, lane) + 0.0);
                double stock = group.areas.of(p, lane) * biomass.get(p, lane);
                ofSpecies[lane] += stock;
                sums[species][lane] += stock;
            }
        }
        for (int sum = 0; sum <= species; sum++) {
            Block target = parts.get(sum < species ? 1 : 2);
            for (int lane = 0; lane < target.lanes(); lane++) {
                target.set(sum < species ? sum : 0, lane, Math.sqrt(variances.get(sum, lane)) / sums[sum][lane]);
            }
        }
        return parts;
    }
}
