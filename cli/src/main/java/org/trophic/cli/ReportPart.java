package org.trophic.cli;

import java.io.IOException;
import java.util.List;
import java.util.SortedSet;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.study.Study;

/** A part of the report that rests on the whole sweep. It is gathered from a local run, or else fetched from a gateway. */
interface ReportPart {
    /** {@code held} are the scenarios that the report shows in full. */
    static List<ReportPart> all(Study study, SortedSet<Long> held) {
        return List.of(new ExplorerPart(study), new SummaryPart(study, held), new CorrelationsPart(study, held));
    }

    /** Its key in the report's JSON. */
    String key();

    /** Batches come in order. */
    void add(ResultBatch results);

    /** After the last batch. */
    String json();

    /** The same JSON, of a finished sweep. */
    String fetch(GatewayClient gateway, String id) throws IOException;
}
