package org.trophic.engine.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.setup.Noise;

/**
 * What each noise source alone does to the two patches of a partition.
 *
 * <p>With many sources, adjoint solves are cheaper than one solve for each: if Jᵀ Y + Y J + v vᵀ = 0, then unit noise on
 * population s gives vᵀB the variance Y_ss. Three choices of v per species give both variances and the covariance.
 */
final class SourceCovariances {
    /** The covariance is a difference of variances, so these are refined further than usual. */
    private static final double ADJOINT_DEMAND = 1e6;

    private final Job job;
    private final int lane;
    private final NoiseMatrix noise;

    SourceCovariances(Job job, int lane) {
        this.job = job;
        this.lane = lane;
        noise = job.noise(lane);
    }

    private record Adjoint(PreciseVector diagonal, double error) {}

    void solve(DenseLyapunov forward) throws Rejection {
        BitSet answered = new BitSet();
        IntStream.range(0, job.sources().size())
                .filter(source -> job.sources().get(source).populations().length == 1)
                .forEach(answered::set);
        if (answered.cardinality() <= SolverBlocks.NUMBERS_PER_SOURCE * job.setup.species()
                || !solveAdjoints(answered)) {
            answered.clear();
        }
        for (int source = answered.nextClearBit(0);
                source < job.sources().size();
                source = answered.nextClearBit(source + 1)) {
            DenseLyapunov.Solution solution =
                    forward.solve(noise.of(List.of(job.sources().get(source))), soFar -> 1);
            job.outcomes.refined(job.offset(lane), solution.error(), solution.steps());
            double[][] covariance = solution.covariance().high();
            for (int species = 0; species < job.setup.species(); species++) {
                int p = job.first(species);
                int q = job.second(species);
                job.storeSource(lane, source, species, covariance[p][p], covariance[q][q], covariance[p][q]);
            }
        }
    }

    /** Clears the sources whose covariance this way would be inaccurate. False if the solves themselves fail. */
    private boolean solveAdjoints(BitSet answered) {
        try (DenseLyapunov adjoint = new DenseLyapunov(
                job.jacobian(lane).transposed(),
                Arrays.stream(job.biomass(lane)).map(biomass -> 1 / biomass).toArray())) {
            for (int species = 0; species < job.setup.species(); species++) {
                Adjoint first = solveAdjoint(adjoint, job.first(species));
                Adjoint second = solveAdjoint(adjoint, job.second(species));
                Adjoint both = solveAdjoint(adjoint, job.first(species), job.second(species));
                for (int source : answered.stream().toArray()) {
                    answered.set(source, store(source, species, first, second, both));
                }
            }
            return true;
        } catch (Rejection didNotConverge) {
            return false;
        }
    }

    private Adjoint solveAdjoint(DenseLyapunov adjoint, int... observed) throws Rejection {
        NoiseMatrix ones = new NoiseMatrix(noise.size(), new double[] {1, 1}, new double[] {1});
        DenseLyapunov.Solution solution =
                adjoint.solve(ones.of(List.of(new Noise.Source(0, 0, observed))), soFar -> ADJOINT_DEMAND);
        job.outcomes.refined(job.offset(lane), solution.error(), solution.steps());
        PreciseVector diagonal = PreciseVector.zero(noise.size());
        Arrays.setAll(diagonal.high(), p -> solution.covariance().high()[p][p]);
        Arrays.setAll(diagonal.low(), p -> solution.covariance().low()[p][p]);
        return new Adjoint(diagonal, solution.error() + Math.ulp(1.0) * Math.ulp(1.0));
    }

    private boolean store(int index, int species, Adjoint first, Adjoint second, Adjoint both) {
        Noise.Source source = job.sources().get(index);
        int p = source.populations()[0];
        double power = noise.amplitudes()[source.firstAmplitude()] * noise.amplitudes()[source.firstAmplitude()];
        PreciseVector cross = PreciseVector.zero(1);
        cross.addProduct(0, 0.5, both.diagonal, p);
        cross.addProduct(0, -0.5, first.diagonal, p);
        cross.addProduct(0, -0.5, second.diagonal, p);
        double firstVariance = first.diagonal.high()[p];
        double secondVariance = second.diagonal.high()[p];
        double scale = Math.sqrt(firstVariance) * Math.sqrt(secondVariance);
        job.storeSource(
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
