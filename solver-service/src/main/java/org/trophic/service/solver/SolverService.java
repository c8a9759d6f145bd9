package org.trophic.service.solver;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import org.trophic.engine.batch.CovarianceBatch;
import org.trophic.engine.batch.JacobianBatch;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.solver.SolverStage;
import org.trophic.engine.study.Study;
import org.trophic.events.Topic;
import org.trophic.worker.Stage;

/** Turns Jacobians and noise matrices into covariances. */
@Singleton
final class SolverService implements Stage {
    private final Counter refinementSteps;

    SolverService(MeterRegistry registry) {
        refinementSteps = registry.counter("trophic.refinement.steps");
    }

    @Override
    public String name() {
        return "solver";
    }

    @Override
    public Topic input() {
        return Topic.JACOBIANS;
    }

    @Override
    public CovarianceBatch run(Study study, ScenarioRange range, byte[] batch) {
        CovarianceBatch covariances = SolverStage.run(study, JacobianBatch.decode(batch));
        refinementSteps.increment((double) covariances.refinementSteps());
        return covariances;
    }
}
