package org.trophic.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.engine.RandomStudies;
import org.trophic.engine.Results;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.JacobianBatch;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.metrics.MetricsStage;
import org.trophic.engine.model.ModelStage;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.SignIteration;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.solver.lyapunov.CovarianceTask;
import org.trophic.engine.solver.lyapunov.DenseLyapunov;
import org.trophic.engine.solver.lyapunov.DenseSolver;
import org.trophic.engine.solver.lyapunov.LaneSolver;
import org.trophic.engine.study.Study;

/** Every way of solving gives the same answer. */
class SolverPathsTest {
    @ParameterizedTest
    @MethodSource("org.trophic.engine.RandomStudies#seeds")
    void lanesAgreeWithTheDenseSolver(long seed) {
        RandomStudies random = new RandomStudies(seed);
        Study study = Results.study(
                random.metacommunity(random.between(1, 4), random.between(2, 4))
                        + "noise: [{species: all, patch: all, z: $z}]\nsweep: {z: [0, 0.5, 1]}\noutputs: [correlation, cv, partition]");
        JacobianBatch batch = ModelStage.run(study, new ScenarioRange(0, 3));
        Group lanes = MetricsStage.run(study, SolverStage.run(study, batch, List.of(new LaneSolver())))
                .groups()
                .get(0);
        Group dense = MetricsStage.run(study, SolverStage.run(study, batch, List.of(new DenseSolver())))
                .groups()
                .get(0);
        lanes.blocks().forEach((name, block) -> {
            for (int lane = 0; lane < block.lanes(); lane++) {
                for (int entry = 0; entry < block.width(); entry++) {
                    double value = block.get(entry, lane);
                    double scale = name.equals("correlation") || name.equals("partition.rho") ? 1 : Math.abs(value);
                    assertThat(value)
                            .as(name)
                            .isFinite()
                            .isCloseTo(dense.block(name).get(entry, lane), within(1e-11 * scale));
                }
            }
        });
    }

    @ParameterizedTest
    @MethodSource("org.trophic.engine.RandomStudies#seeds")
    void theSignIterationAgreesWithTheRefinedSchurForm(long seed) throws Rejection {
        Study study = Results.study(
                new RandomStudies(seed).metacommunity(4, 2) + "noise: [{species: 1, patch: 1}]\noutputs: [cv]");
        JacobianBatch batch = ModelStage.run(study, new ScenarioRange(0, 1));
        CovarianceTask task = new CovarianceTask(study.setup(0), study.outputs(), batch.groups().get(0), batch.outcomes());
        SparseMatrix noise = task.noise(0).of(task.sources());
        double[][] signIteration = SignIteration.ofStable(task.jacobian(0).precise()).lyapunov(noise.dense());
        try (DenseLyapunov lyapunov = new DenseLyapunov(task.jacobian(0), task.biomass(0))) {
            double[][] refined = lyapunov.solve(noise, soFar -> 1).covariance().high();
            for (int p = 0; p < refined.length; p++) {
                for (int q = 0; q < refined.length; q++) {
                    assertThat(signIteration[p][q])
                            .isCloseTo(refined[p][q], within(1e-11 * Math.sqrt(refined[p][p] * refined[q][q])));
                }
            }
        }
    }
}
