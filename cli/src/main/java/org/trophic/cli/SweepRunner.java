package org.trophic.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.export.ResultQuery;
import org.trophic.engine.study.Study;

/** A way to get a study's results into a file. */
sealed interface SweepRunner permits LocalRunner, RemoteRunner {
    /** How much of a report to gather beside the results. */
    enum Extent {
        NOTHING,
        CHARTS,
        WHOLE
    }

    /** {@code report} is null if nothing of it was asked for. */
    record Result(Outcome outcome, @Nullable Report report) {}

    /** Throws {@link IOException} only when the file cannot be written. */
    Result run(Study study, ResultFormat format, ResultQuery query, DraftFile file, Extent extent) throws IOException;
}
