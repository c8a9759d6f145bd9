package org.trophic.engine.solver.lyapunov;

import java.util.Arrays;
import java.util.BitSet;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Status;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.DiscreteTime;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.PreciseMatrix;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Stability;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Web;
import org.trophic.engine.solver.SolverBlocks;

/** The general path: one scenario at a time, of any size. */
final class DenseSolver implements CovarianceSolver {
    @Override
    public void solve(CovarianceTask task, BitSet open) {
        open.stream().forEach(lane -> {
            try {
                solve(task, lane);
            } catch (Rejection rejection) {
                rejection.recordIn(task.outcomes, task.offset(lane));
            }
        });
        open.clear();
    }

    private static void solve(CovarianceTask task, int lane) throws Rejection {
        SparseMatrix jacobian = task.jacobian(lane);
        double[] biomass = task.biomass(lane);
        Stability stability =
                task.stabilityProof(lane) != ModelBlocks.UNPROVED ? Stability.STABLE : Stability.of(jacobian, biomass);
        if (stability == Stability.UNSTABLE) {
            throw new Rejection(
                    Status.UNSTABLE,
                    "the equilibrium is unstable: an eigenvalue of the Jacobian has a real part of 0 or more"
                            + advice(task.setup, jacobian));
        }
        if (stability == Stability.UNDECIDED) {
            throw Rejection.failed("the equilibrium is too near the edge of stability to tell on which side it lies");
        }
        if (!task.wantsCovariance) {
            return;
        }
        try (DenseLyapunov lyapunov = new DenseLyapunov(jacobian, biomass)) {
            Colouring colouring = new Colouring(jacobian);
            solveTotal(task, lane, lyapunov, colouring);
            if (task.wantsSources) {
                solveSources(task, lane, lyapunov, colouring);
            }
        } catch (Rejection rejection) {
            task.fail(lane, rejection);
        }
    }

    private static String advice(Setup setup, SparseMatrix jacobian) {
        if (setup.web() instanceof Web.Jacobian) {
            return DiscreteTime.fits(jacobian) ? "; " + DiscreteTime.ADVICE : "";
        }
        return setup.initial() == null
                ? "; there may be stable ones, which the dynamics reach from the starting biomasses that you give as 'initial'"
                : "";
    }

    private static void solveSources(CovarianceTask task, int lane, DenseLyapunov lyapunov, Colouring colouring) {
        try {
            new SourceCovariances(task, lane).solve(lyapunov, colouring);
        } catch (Rejection rejection) {
            task.failSources(lane, rejection);
        }
    }

    private static void solveTotal(CovarianceTask task, int lane, DenseLyapunov lyapunov, Colouring colouring)
            throws Rejection {
        task.noise().checkInRange(lane);
        double[] areas = task.areas.in(lane);
        DenseLyapunov.Solution solution = lyapunov.solve(
                colouring.of(task.noise(), task.sources(), lane),
                soFar -> task.sums.stream()
                        .map(CovarianceTask.Sum::members)
                        .mapToDouble(members -> GroupVariance.tightening(
                                variance(soFar, members, areas), deviations(soFar, members, areas)))
                        .max()
                        .orElse(1));
        task.outcomes.refined(task.offset(lane), solution.error(), solution.steps());
        PreciseMatrix covariance = solution.covariance();
        Block block = task.output.block(SolverBlocks.COVARIANCE);
        task.layout.forEach((index, p, q) -> block.set(index, lane, covariance.high()[p][q]));
        for (CovarianceTask.Sum sum : task.sums) {
            sum.block()
                    .set(
                            sum.entry(),
                            lane,
                            GroupVariance.cleaned(
                                    variance(covariance, sum.members(), areas),
                                    deviations(covariance, sum.members(), areas)));
        }
    }

    private static double variance(PreciseMatrix covariance, int[] members, double[] areas) {
        PreciseVector sum = PreciseVector.zero(1);
        for (int p : members) {
            PreciseVector row = PreciseVector.zero(1);
            for (int q : members) {
                DoubleDouble.addProduct(
                        row.high(),
                        row.low(),
                        0,
                        areas[q],
                        covariance.high()[p][q],
                        covariance.low()[p][q]);
            }
            sum.addProduct(0, areas[p], row, 0);
        }
        return sum.rounded(0);
    }

    private static double deviations(PreciseMatrix covariance, int[] members, double[] areas) {
        return Arrays.stream(members)
                .mapToDouble(p -> areas[p] * Math.sqrt(Math.abs(covariance.high()[p][p])))
                .sum();
    }
}
