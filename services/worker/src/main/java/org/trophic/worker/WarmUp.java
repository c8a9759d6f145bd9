package org.trophic.worker;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.trophic.engine.batch.CovarianceBatch;
import org.trophic.engine.batch.JacobianBatch;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.metrics.MetricsStage;
import org.trophic.engine.model.ModelStage;
import org.trophic.engine.solver.SolverStage;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;

/** Runs a small sweep before the service reports ready, so that the first user does not wait for classes and compilers. */
@Singleton
final class WarmUp {
    private static final int ROUNDS = 3;
    private static final String STUDY = """
model: {kind: food-chain, levels: 3, ea: 1, ma: 1}
landscape: {patches: 2}
dispersal: {rate: $d}
noise: {species: 1, patch: 1}
sweep: {d: {from: 1e-3, to: 1e3, points: 500, scale: log}}
""";

    void run(@Observes StartupEvent startup) {
        Study study = Study.read(StudySource.of("warm-up.yaml", STUDY));
        ScenarioRange range = new ScenarioRange(0, (int) study.scenarioCount());
        for (int round = 0; round < ROUNDS; round++) {
            JacobianBatch jacobians =
                    JacobianBatch.decode(ModelStage.run(study, range).encode());
            CovarianceBatch covariances =
                    CovarianceBatch.decode(SolverStage.run(study, jacobians).encode());
            MetricsStage.run(study, covariances).encode();
        }
    }
}
