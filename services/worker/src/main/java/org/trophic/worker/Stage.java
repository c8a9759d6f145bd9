package org.trophic.worker;

import org.trophic.engine.batch.Batch;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.study.Study;
import org.trophic.events.Topic;

/** The one bean that a worker service supplies. It is called from several threads at once. */
public interface Stage {
    /** The stage's name in metrics and messages. */
    String name();

    /** The topic that the stage consumes. It writes to the next one in the pipeline. */
    Topic input();

    /** Turns the previous stage's encoded batch, which is empty for the first stage, into this one's. */
    Batch run(Study study, ScenarioRange range, byte[] batch);
}
