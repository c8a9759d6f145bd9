package org.trophic.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.engine.RandomStudies;
import org.trophic.engine.Results;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.JacobianBatch;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.metrics.MetricsStage;
import org.trophic.engine.model.ModelStage;
import org.trophic.engine.solver.lyapunov.CovarianceSolver;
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
        Group lanes = MetricsStage.run(study, SolverStage.run(study, batch, CovarianceSolver.ALL.subList(0, 1)))
                .groups()
                .get(0);
        Group dense = MetricsStage.run(study, SolverStage.run(study, batch, CovarianceSolver.ALL.subList(1, 2)))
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
}
