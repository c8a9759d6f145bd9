package org.trophic.service.metrics;

import jakarta.inject.Singleton;
import org.trophic.engine.batch.CovarianceBatch;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.metrics.MetricsStage;
import org.trophic.engine.study.Study;
import org.trophic.events.Topic;
import org.trophic.worker.Stage;

/** Turns covariances into the outputs that a study asks for. */
@Singleton
final class MetricsService implements Stage {
    @Override
    public String name() {
        return "metrics";
    }

    @Override
    public Topic input() {
        return Topic.COVARIANCES;
    }

    @Override
    public ResultBatch run(Study study, ScenarioRange range, byte[] batch) {
        return MetricsStage.run(study, CovarianceBatch.decode(batch));
    }
}
