package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.SOURCE;
import static org.trophic.engine.setup.Axis.SPECIES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.noise.NoiseMatrix;
import org.trophic.engine.numeric.PreciseMatrix;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.output.definition.LinearSystem;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolverOutput;
import org.trophic.engine.output.definition.Workload;
import org.trophic.engine.setup.Noise;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.solver.lyapunov.Adjoint;
import org.trophic.engine.solver.lyapunov.GroupVariance;

/**
 * The share of the variance of each species' biomass, and of the total, that each source of noise causes. It takes one
 * {@link Adjoint} solve for each of those sums, however many sources there are.
 */
public final class BlameOutput implements SolverOutput {
    /** Well above the variances that underflow, so that leaving those out changes no share. */
    private static final double MIN_VARIANCE = 1e-260;

    @Override
    public List<Part> parts() {
        return List.of(
                Part.named("species", SOURCE, SPECIES).labelled("Share of the species' variance"),
                Part.named("total", SOURCE)
                        .labelled("Share of the total's variance")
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
        List<double[]> shares = new ArrayList<>();
        try (Adjoint adjoint = new Adjoint(system.jacobian(), system.scales())) {
            for (int[] members : PopulationIndex.of(system.scenario().setup()).eachSpeciesThenAll()) {
                shares.add(shares(system, adjoint, members));
            }
        }
        double[] total = shares.remove(shares.size() - 1);
        double[] bySpecies = IntStream.range(0, total.length)
                .boxed()
                .flatMapToDouble(source -> shares.stream().mapToDouble(ofSpecies -> ofSpecies[source]))
                .toArray();
        return List.of(bySpecies, total);
    }

    /** By source; NaN where the sum does not vary. */
    private static double[] shares(LinearSystem system, Adjoint adjoint, int[] members) throws Rejection {
        NoiseMatrix noise = system.noise();
        Adjoint.Solution solution = adjoint.solve(members, soFar -> {
            List<Contribution> all = contributions(noise, system.lane(), soFar);
            return GroupVariance.tightening(
                    all.stream().mapToDouble(Contribution::variance).sum(),
                    Math.sqrt(all.stream().mapToDouble(Contribution::bound).sum()));
        });
        system.refined(solution.error(), solution.steps());
        double[] variances = contributions(noise, system.lane(), solution.sensitivity()).stream()
                .mapToDouble(each -> GroupVariance.cleaned(each.variance, Math.sqrt(each.bound)))
                .toArray();
        double sum = Arrays.stream(variances).sum();
        return Arrays.stream(variances)
                .map(variance -> sum >= MIN_VARIANCE ? variance / sum : Double.NaN)
                .toArray();
    }

    /** A source's Σ Q_pq Y_pq, and what that would be if none of its terms cancelled. */
    private record Contribution(double variance, double bound) {}

    private static List<Contribution> contributions(NoiseMatrix noise, int lane, PreciseMatrix sensitivity) {
        return noise.sources().stream()
                .map(source -> contribution(noise, source, lane, sensitivity))
                .toList();
    }

    private static Contribution contribution(
            NoiseMatrix noise, Noise.Source source, int lane, PreciseMatrix sensitivity) {
        int[] hit = source.populations();
        double[] roots = Arrays.stream(hit)
                .mapToDouble(p -> Math.sqrt(Math.abs(sensitivity.high()[p][p])))
                .toArray();
        PreciseVector sum = PreciseVector.zero(1);
        double bound = 0;
        for (int i = 0; i < hit.length; i++) {
            for (int j = 0; j < hit.length; j++) {
                PreciseVector entry = noise.entry(source, i, j, lane);
                sum.addProduct(0, sensitivity.high()[hit[i]][hit[j]], entry, 0);
                sum.addProduct(0, sensitivity.low()[hit[i]][hit[j]], entry, 0);
                bound += Math.abs(entry.high()[0]) * roots[i] * roots[j];
            }
        }
        return new Contribution(sum.rounded(0), bound);
    }
}
