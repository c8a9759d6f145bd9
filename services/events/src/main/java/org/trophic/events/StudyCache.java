package org.trophic.events;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;

/** The most recently used studies, so that a sweep's study is parsed once and not once for each batch. */
public final class StudyCache {
    private static final int MOST_STUDIES = 32;
    private static final long MOST_SOURCE_BYTES = 16 << 20;

    private final Map<String, Study> studies = new LinkedHashMap<>(MOST_STUDIES, 0.75f, true);

    /** Gives what {@link Study#read(StudySource)} would. Safe to call from any thread. */
    public Study read(StudySource source) {
        // The fingerprint leaves out the file name, from which a study may take its own.
        String key = source.fingerprint() + source.fileName();
        synchronized (studies) {
            Study known = studies.get(key);
            if (known != null) {
                return known;
            }
        }
        // Parsed outside the lock, so that a large study does not hold up the batches of others.
        Study study = Study.read(source);
        synchronized (studies) {
            studies.put(key, study);
            while (studies.size() > 1 && (studies.size() > MOST_STUDIES || sourceBytes() > MOST_SOURCE_BYTES)) {
                Iterator<Study> eldest = studies.values().iterator();
                eldest.next();
                eldest.remove();
            }
        }
        return study;
    }

    private long sourceBytes() {
        return studies.values().stream()
                .mapToLong(study -> EventSize.of(study.source()))
                .sum();
    }
}
