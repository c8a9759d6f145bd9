package org.trophic.events;

import org.trophic.engine.study.Limits;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;
import org.trophic.engine.study.design.TableRows;

/** Estimates how many bytes events take, before they exist. */
public final class EventSize {
    /** A Jacobian in double-double precision, or a covariance with its noise matrix. */
    private static final long BYTES_PER_MATRIX_ENTRY = 2L * Double.BYTES;

    private EventSize() {}

    /** The largest event that a batch of the study becomes on its way through the stages. */
    public static long ofBatch(Study study) {
        long scenarios = Math.min(study.batchSize(), study.scenarioCount());
        long populations = study.largestPopulationCount();
        long matrices = BYTES_PER_MATRIX_ENTRY * populations * populations;
        long results = study.resultBytes() / study.scenarioCount();
        return study.source().content().length
                + study.bytesBesideTable()
                + ofPages(study, scenarios)
                + Math.min(scenarios * Math.max(matrices, results), Limits.BATCH_BYTES);
    }

    /** The pages of a table that a batch needs. */
    private static long ofPages(Study study, long scenarios) {
        return study.design().sample() instanceof TableRows table
                ? Math.min(table.pageCount(), scenarios / study.scenariosPerPage() + 2) * table.largestPageBytes()
                : 0;
    }

    /** The bytes of a study and its data files. */
    public static long of(StudySource source) {
        return source.content().length
                + source.files().values().stream()
                        .mapToLong(file -> file.length)
                        .sum();
    }
}
