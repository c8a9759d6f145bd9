package org.trophic.engine.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Status;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.PreciseMatrix;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Stability;

/** The general path: one scenario at a time, of any size. */
final class DenseSolver implements CovarianceSolver {
    @Override
    public void solve(Job job, BitSet open) {
        open.stream().forEach(lane -> {
            try {
                solve(job, lane);
            } catch (Rejection rejection) {
                rejection.recordIn(job.outcomes, job.offset(lane));
            }
        });
        open.clear();
    }

    private static void solve(Job job, int lane) throws Rejection {
        SparseMatrix jacobian = job.jacobian(lane);
        double[] biomass = job.biomass(lane);
        Stability stability = Stability.of(jacobian, biomass);
        if (stability == Stability.UNSTABLE) {
            throw new Rejection(
                    Status.UNSTABLE,
                    "the equilibrium is unstable: an eigenvalue of the Jacobian has a real part of 0 or more");
        }
        if (stability == Stability.UNDECIDED) {
            throw Rejection.failed("the equilibrium is too near the edge of stability to tell on which side it lies");
        }
        if (!job.wantsCovariance) {
            return;
        }
        try (DenseLyapunov lyapunov = new DenseLyapunov(jacobian, biomass)) {
            solveTotal(job, lane, lyapunov);
            if (job.wantsSources) {
                new SourceCovariances(job, lane).solve(lyapunov);
            }
        }
    }

    private static void solveTotal(Job job, int lane, DenseLyapunov lyapunov) throws Rejection {
        List<int[]> groups = IntStream.range(0, job.wantsGroups ? job.setup.species() + 1 : 0)
                .mapToObj(group -> GroupVariance.members(job.setup, group))
                .toList();
        DenseLyapunov.Solution solution = lyapunov.solve(
                job.noise(lane).of(job.sources()),
                soFar -> groups.stream()
                        .mapToDouble(
                                members -> GroupVariance.demand(variance(soFar, members), deviations(soFar, members)))
                        .max()
                        .orElse(1));
        job.outcomes.refined(job.offset(lane), solution.error(), solution.steps());
        PreciseMatrix covariance = solution.covariance();
        Block block = job.output.block(SolverBlocks.COVARIANCE);
        job.layout.forEach((index, p, q) -> block.set(index, lane, covariance.high()[p][q]));
        for (int group = 0; group < groups.size(); group++) {
            job.output
                    .block(SolverBlocks.GROUP_VARIANCE)
                    .set(
                            group,
                            lane,
                            GroupVariance.cleaned(
                                    variance(covariance, groups.get(group)),
                                    deviations(covariance, groups.get(group))));
        }
    }

    private static double variance(PreciseMatrix covariance, int[] members) {
        PreciseVector sum = PreciseVector.zero(1);
        for (int p : members) {
            for (int q : members) {
                DoubleDouble.addProduct(
                        sum.high(),
                        sum.low(),
                        0,
                        1,
                        covariance.high()[p][q],
                        covariance.low()[p][q]);
            }
        }
        return sum.rounded(0);
    }

    private static double deviations(PreciseMatrix covariance, int[] members) {
        return Arrays.stream(members)
                .mapToDouble(p -> Math.sqrt(covariance.high()[p][p]))
                .sum();
    }
}
