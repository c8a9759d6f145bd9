package org.trophic.events;

import java.util.UUID;
import org.trophic.engine.batch.ScenarioRange;

/**
 * One trip of one batch through the pipeline. The gateway issues it, and every stage passes it on unchanged.
 *
 * @param batch the batch's place in its sweep, from 0
 * @param attempt how many times the gateway has sent the batch, from 1
 */
public record Ticket(UUID sweep, int batch, int attempt, ScenarioRange range) {
    /** The record key, which spreads the batches of a sweep over all partitions. */
    String key() {
        return sweep + "/" + batch;
    }

    @Override
    public String toString() {
        return "sweep " + sweep + " batch " + batch + " attempt " + attempt;
    }
}
