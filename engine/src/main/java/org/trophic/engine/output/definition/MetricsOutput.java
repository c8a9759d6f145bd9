package org.trophic.engine.output.definition;

import java.util.List;
import org.trophic.engine.batch.Block;

/** An output that is light arithmetic on what the solver hands on, for many scenarios at once. */
public non-sealed interface MetricsOutput extends OutputDefinition {
    /** A block for each part. Lanes for which the output does not hold may have any values, since the stage clears them. */
    List<Block> compute(SolvedGroup group);
}
