package org.trophic.engine.solver.lyapunov;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.noise.NoiseMatrix;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.Refinement;
import org.trophic.engine.setup.Noise;
import org.trophic.engine.solver.SolverBlocks;

/**
 * What each noise source alone does to the two patches of a partition.
 *
 * <p>With many sources, {@link Adjoint} solves are cheaper than one solve for each. Three for each species and timescale give both variances
 * and the covariance.
 */
final class SourceCovariances {
    /** The covariance is a difference of variances, so these are refined further than usual. */
    private static final double ADJOINT_TIGHTENING = 1e6;

    private final CovarianceTask task;
    private final int lane;
    private final NoiseMatrix noise;

    SourceCovariances(CovarianceTask task, int lane) {
        this.task = task;
        this.lane = lane;
        noise = task.noise();
    }

    private record Diagonal(PreciseVector diagonal, double error) {}

    void solve(DenseLyapunov forward, Colouring colouring) throws Rejection {
        BitSet answered = new BitSet();
        IntStream.range(0, task.sources().size())
                .filter(source -> task.sources().get(source).populations().length == 1)
                .forEach(answered::set);
        double[] timescales =
                answered.stream().mapToDouble(this::timescale).distinct().toArray();
        if (answered.cardinality() <= SolverBlocks.NUMBERS_PER_SOURCE * task.setup.species() * timescales.length
                || !solveAdjoints(answered, timescales)) {
            answered.clear();
        }
        for (int source = answered.nextClearBit(0);
                source < task.sources().size();
                source = answered.nextClearBit(source + 1)) {
            DenseLyapunov.Solution solution =
                    forward.solve(colouring.of(noise, List.of(task.sources().get(source)), lane), soFar -> 1);
            task.outcomes.refined(task.offset(lane), solution.error(), solution.steps());
            double[][] covariance = solution.covariance().high();
            for (int species = 0; species < task.setup.species(); species++) {
                int p = task.first(species);
                int q = task.second(species);
                task.storeSource(lane, source, species, covariance[p][p], covariance[q][q], covariance[p][q]);
            }
        }
    }

    /** Clears the sources whose covariance this way would be inaccurate. False if the solves themselves fail. */
    private boolean solveAdjoints(BitSet answered, double[] timescales) {
        try (Adjoint adjoint = new Adjoint(task.jacobian(lane), task.biomass(lane))) {
            for (double timescale : timescales) {
                for (int species = 0; species < task.setup.species(); species++) {
                    Diagonal first = solveAdjoint(adjoint, timescale, task.first(species));
                    Diagonal second = solveAdjoint(adjoint, timescale, task.second(species));
                    Diagonal both = solveAdjoint(adjoint, timescale, task.first(species), task.second(species));
                    for (int source : answered.stream()
                            .filter(each -> timescale(each) == timescale)
                            .toArray()) {
                        answered.set(source, store(source, species, first, second, both));
                    }
                }
            }
            return true;
        } catch (Rejection didNotConverge) {
            return false;
        }
    }

    private double timescale(int source) {
        return noise.timescale(task.sources().get(source), lane);
    }

    private Diagonal solveAdjoint(Adjoint adjoint, double timescale, int... observed) throws Rejection {
        double[] weights = new double[task.populations.size()];
        Arrays.stream(observed).forEach(p -> weights[p] = 1);
        Adjoint.Solution solution = adjoint.solve(weights, timescale, soFar -> ADJOINT_TIGHTENING);
        task.outcomes.refined(task.offset(lane), solution.error(), solution.steps());
        PreciseVector diagonal = PreciseVector.zero(task.populations.size());
        Arrays.setAll(diagonal.high(), p -> solution.sensitivity().high()[p][p]);
        Arrays.setAll(diagonal.low(), p -> solution.sensitivity().low()[p][p]);
        return new Diagonal(diagonal, solution.error() + Math.ulp(1.0) * Math.ulp(1.0));
    }

    private boolean store(int index, int species, Diagonal first, Diagonal second, Diagonal both) {
        Noise.Source source = task.sources().get(index);
        int p = source.populations()[0];
        double power = noise.entry(source, 0, 0, lane).high()[0];
        PreciseVector cross = PreciseVector.zero(1);
        cross.addProduct(0, 0.5, both.diagonal, p);
        cross.addProduct(0, -0.5, first.diagonal, p);
        cross.addProduct(0, -0.5, second.diagonal, p);
        double firstVariance = first.diagonal.high()[p];
        double secondVariance = second.diagonal.high()[p];
        double scale = Math.sqrt(firstVariance) * Math.sqrt(secondVariance);
        task.storeSource(
                lane,
                index,
                species,
                power * firstVariance,
                power * secondVariance,
                scale == 0 ? 0 : power * cross.rounded(0));
        return scale == 0
                || (first.error + second.error + both.error) * (firstVariance + secondVariance)
                        <= Refinement.TOLERANCE * scale;
    }
}
