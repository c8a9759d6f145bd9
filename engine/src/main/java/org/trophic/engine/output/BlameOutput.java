package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.PATCH;
import static org.trophic.engine.setup.Axis.SOURCE;
import static org.trophic.engine.setup.Axis.SPECIES;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.Threads;
import org.trophic.engine.output.definition.LinearSystem;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolverOutput;
import org.trophic.engine.output.definition.Workload;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.solver.lyapunov.Adjoint;

/**
 * The share of the variance of each species' biomass, and of the total, that each source of noise causes, and the noise in each
 * patch. It takes one {@link Adjoint} solve for each of those sums and each timescale, however many sources there are.
 */
public final class BlameOutput implements SolverOutput {
    @Override
    public List<Part> parts() {
        return List.of(
                Part.named("species", SOURCE, SPECIES).labelled("Share of the species' variance"),
                Part.named("total", SOURCE)
                        .labelled("Share of the total's variance")
                        .charted(38),
                Part.named("species_by_patch", PATCH, SPECIES).labelled("Patch's share of the species' variance"),
                Part.named("total_by_patch", PATCH)
                        .labelled("Patch's share of the total's variance")
                        .charted(37));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.COVARIANCE);
    }

    @Override
    public double cost(Setup setup) {
        return (setup.species() + 1) * (2e4 + 30 * Workload.cube(setup));
    }

    @Override
    public List<double[]> compute(LinearSystem system) throws Rejection {
        PopulationIndex index = PopulationIndex.of(system.scenario().setup());
        boolean ofSpecies = system.wants("species") || system.wants("species_by_patch");
        boolean ofTotal = system.wants("total") || system.wants("total_by_patch");
        List<int[]> sums = index.eachSpeciesThenAll()
                .subList(ofSpecies ? 0 : index.species(), index.species() + (ofTotal ? 1 : 0));
        List<VarianceShares> shares;
        try (Adjoint adjoint = new Adjoint(system.jacobian(), system.scales())) {
            shares = Threads.map(
                    sums.size(),
                    index.size(),
                    Rejection.class,
                    sum -> VarianceShares.of(system, adjoint, sums.get(sum)));
        }
        shares.forEach(each -> system.refined(each.error(), each.steps()));
        List<VarianceShares> species = shares.subList(0, ofSpecies ? index.species() : 0);
        List<VarianceShares> total = shares.subList(species.size(), shares.size());
        return List.of(
                interleaved(species, VarianceShares::bySource),
                interleaved(total, VarianceShares::bySource),
                interleaved(species, VarianceShares::byPatch),
                interleaved(total, VarianceShares::byPatch));
    }

    /** By cause, then by sum. */
    private static double[] interleaved(List<VarianceShares> sums, Function<VarianceShares, double[]> byCause) {
        return IntStream.range(0, sums.isEmpty() ? 0 : byCause.apply(sums.get(0)).length)
                .boxed()
                .flatMapToDouble(cause -> sums.stream().mapToDouble(sum -> byCause.apply(sum)[cause]))
                .toArray();
    }
}
