package org.trophic.events;

import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;

/** The most recently used studies, so that a sweep's study is parsed once and not once for each batch. */
public final class StudyCache {
    private static final int MAX_STUDIES = 32;
    private static final long MAX_SOURCE_BYTES = 16 << 20;

    private final RecencyCache<String, Study> studies = new RecencyCache<>(
            MAX_SOURCE_BYTES, study -> Math.max(EventSize.of(study.source()), MAX_SOURCE_BYTES / MAX_STUDIES));

    /** Gives what {@link Study#read(StudySource)} would. Safe to call from any thread. */
    public Study read(StudySource source) {
        // The fingerprint leaves out the file name, from which a study may take its own.
        return studies.get(source.fingerprint() + source.fileName(), () -> Study.read(source));
    }
}
