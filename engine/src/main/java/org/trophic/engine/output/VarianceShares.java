package org.trophic.engine.output;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.noise.NoiseMatrix;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.PreciseMatrix;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.output.definition.LinearSystem;
import org.trophic.engine.setup.Noise;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.solver.lyapunov.Adjoint;
import org.trophic.engine.solver.lyapunov.GroupVariance;

/**
 * What causes the variance of one sum of populations; NaN where it does not vary. The share of a patch is the covariance of what its
 * noise does to the sum with the sum itself, over the variance. That halves what two patches cause together, and can be negative.
 */
record VarianceShares(double[] bySource, double[] byPatch, double error, int steps) {
    /** Well above the variances that underflow, so that leaving those out changes no share. */
    private static final double MIN_VARIANCE = 1e-260;

    /**
     * A source's Σ Q_pq Y_pq.
     *
     * @param rows the sums over q, by the source's populations
     * @param bound what the variance would be if none of its terms cancelled
     */
    private record Contribution(double variance, double[] rows, double bound) {}

    static VarianceShares of(LinearSystem system, Adjoint adjoint, int[] members) throws Rejection {
        NoiseMatrix noise = system.noise();
        PopulationIndex index = PopulationIndex.of(system.scenario().setup());
        double[] areas = system.areas();
        double[] weights = new double[areas.length];
        Arrays.stream(members).forEach(p -> weights[p] = areas[p]);
        double error = 0;
        int steps = 0;
        Map<Noise.Source, Contribution> found = new HashMap<>();
        for (Map.Entry<Double, List<Noise.Source>> alike :
                noise.byTimescale(noise.sources(), system.lane()).entrySet()) {
            List<Noise.Source> sources = alike.getValue();
            Adjoint.Solution solution = adjoint.solve(
                    weights,
                    alike.getKey(),
                    soFar -> tightening(sources.stream()
                            .map(source -> contribution(noise, source, system.lane(), soFar))
                            .toList()));
            error = Math.max(error, solution.error());
            steps += solution.steps();
            sources.forEach(
                    source -> found.put(source, contribution(noise, source, system.lane(), solution.sensitivity())));
        }
        double[] bySource = new double[noise.sources().size()];
        double[] byPatch = new double[index.patches()];
        for (int number = 0; number < bySource.length; number++) {
            Noise.Source source = noise.sources().get(number);
            Contribution each = requireNonNull(found.get(source));
            bySource[number] = GroupVariance.cleaned(each.variance, Math.sqrt(each.bound));
            for (int i = 0; bySource[number] > 0 && i < each.rows.length; i++) {
                byPatch[index.patchOf(source.populations()[i])] += each.rows[i];
            }
        }
        double variance = Arrays.stream(bySource).sum();
        return new VarianceShares(over(bySource, variance), over(byPatch, variance), error, steps);
    }

    private static double[] over(double[] parts, double variance) {
        return Arrays.stream(parts)
                .map(part -> variance >= MIN_VARIANCE ? part / variance : Double.NaN)
                .toArray();
    }

    private static double tightening(List<Contribution> all) {
        return GroupVariance.tightening(
                all.stream().mapToDouble(Contribution::variance).sum(),
                Math.sqrt(all.stream().mapToDouble(Contribution::bound).sum()));
    }

    private static Contribution contribution(
            NoiseMatrix noise, Noise.Source source, int lane, PreciseMatrix sensitivity) {
        int[] hit = source.populations();
        double[] roots = Arrays.stream(hit)
                .mapToDouble(p -> Math.sqrt(Math.abs(sensitivity.high()[p][p])))
                .toArray();
        PreciseVector rows = PreciseVector.zero(hit.length);
        PreciseVector sum = PreciseVector.zero(1);
        double bound = 0;
        for (int i = 0; i < hit.length; i++) {
            for (int j = 0; j < hit.length; j++) {
                PreciseVector entry = noise.entry(source, i, j, lane);
                rows.addProduct(i, sensitivity.high()[hit[i]][hit[j]], entry, 0);
                rows.addProduct(i, sensitivity.low()[hit[i]][hit[j]], entry, 0);
                bound += Math.abs(entry.high()[0]) * roots[i] * roots[j];
            }
            sum.addProduct(0, 1, rows, i);
        }
        DoubleDouble.normalize(rows.high(), rows.low());
        return new Contribution(sum.rounded(0), rows.high(), bound);
    }
}
