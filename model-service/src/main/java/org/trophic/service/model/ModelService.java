package org.trophic.service.model;

import jakarta.inject.Singleton;
import org.trophic.engine.batch.JacobianBatch;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.model.ModelStage;
import org.trophic.engine.study.Study;
import org.trophic.events.Topic;
import org.trophic.worker.Stage;

/** Turns scenarios into equilibria, Jacobians and noise matrices. */
@Singleton
final class ModelService implements Stage {
    @Override
    public String name() {
        return "model";
    }

    @Override
    public Topic input() {
        return Topic.SCENARIOS;
    }

    @Override
    public JacobianBatch run(Study study, ScenarioRange range, byte[] batch) {
        return ModelStage.run(study, range);
    }
}
