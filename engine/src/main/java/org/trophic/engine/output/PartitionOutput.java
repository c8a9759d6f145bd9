package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.SOURCE;
import static org.trophic.engine.setup.Axis.SPECIES;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.trophic.engine.batch.Block;
import org.trophic.engine.output.definition.MetricsOutput;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolvedGroup;
import org.trophic.engine.output.definition.StudyTraits;
import org.trophic.engine.output.definition.Workload;
import org.trophic.engine.setup.Partition;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.solver.SolverBlocks;

/** Splits the correlation between two patches by source, as Σ ρ·M2·M3 (Quévreux, Barbier and Loreau 2021). */
public final class PartitionOutput implements MetricsOutput {

    @Override
    public List<Part> parts() {
        return List.of(
                Part.named("rho", SOURCE, SPECIES)
                        .labelled("ρ, correlation under one source")
                        .asCorrelation()
                        .charted(40),
                Part.named("m2", SOURCE, SPECIES).labelled("M2, share transmitted"),
                Part.named("m3", SOURCE, SPECIES).labelled("M3, relative variance"));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.SOURCE_COVARIANCES, Need.PATCHES);
    }

    @Override
    public boolean isDefaultFor(StudyTraits study) {
        return study.noisy() && study.has("partition");
    }

    @Override
    public double cost(Setup setup) {
        return Workload.solve(setup)
                * Math.min(setup.noise().sources().size(), SolverBlocks.NUMBERS_PER_SOURCE * setup.species());
    }

    @Override
    public List<Block> compute(SolvedGroup group) {
        List<Block> parts = group.newBlocks(this);
        for (int source = 0; group.setup.patches() > 1 && source < group.shape.sources(); source++) {
            for (int species = 0; species < group.setup.species(); species++) {
                addTerms(group, source, species, parts);
            }
        }
        return parts;
    }

    private static void addTerms(SolvedGroup group, int source, int species, List<Block> parts) {
        Partition patches = group.setup.partition();
        boolean inFirst = touches(group, source, patches.first());
        boolean inSecond = touches(group, source, patches.second());
        double[] firstTotal = group.deviations()[group.populations.population(species, patches.first())];
        double[] secondTotal = group.deviations()[group.populations.population(species, patches.second())];
        Block bySource = group.block(SolverBlocks.SOURCE_COVARIANCE);
        int entry = source * group.setup.species() + species;
        int place = SolverBlocks.sourceEntry(group.setup, source, species);
        for (int lane = 0; lane < group.lanes(); lane++) {
            if (Double.isNaN(firstTotal[lane])) {
                continue;
            }
            double first = Math.sqrt(bySource.get(place, lane));
            double second = Math.sqrt(bySource.get(place + 1, lane));
            boolean firstIsLocal = inFirst == inSecond ? first >= second : inFirst;
            double local = firstIsLocal ? first : second;
            parts.get(0).set(entry, lane, SolvedGroup.correlation(bySource.get(place + 2, lane), first, second));
            parts.get(1).set(entry, lane, ratio(firstIsLocal ? second : first, local));
            parts.get(2).set(entry, lane, ratio(local * local, firstTotal[lane] * secondTotal[lane]));
        }
    }

    private static boolean touches(SolvedGroup group, int source, int patch) {
        return Arrays.stream(group.setup.noise().sources().get(source).populations())
                .anyMatch(p -> group.populations.patchOf(p) == patch);
    }

    private static double ratio(double numerator, double denominator) {
        return denominator > 0 ? numerator / denominator + 0.0 : Double.NaN;
    }
}
