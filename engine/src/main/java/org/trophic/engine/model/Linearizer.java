package org.trophic.engine.model;

import java.util.BitSet;
import java.util.List;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.study.Study;

/** A way to find the equilibria of a batch's scenarios, and their Jacobians. */
interface Linearizer {
    /** Fastest first. Each takes the scenarios that those before it left, and the last leaves none. */
    List<Linearizer> ALL = List.of(new LaneLinearizer(), new GeneralLinearizer());

    /** Returns groups for the {@code open} scenarios that it can settle, or records their rejection, and clears their bits. */
    List<Group> linearize(Study study, ScenarioRange range, BitSet open, Outcomes outcomes);
}
