package org.trophic.gateway.lookup;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.UUID;
import java.util.function.Function;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;
import org.trophic.events.EventSize;
import org.trophic.events.RecencyCache;
import org.trophic.gateway.http.ConcurrencyLimit;
import org.trophic.gateway.store.Sweep;
import org.trophic.gateway.store.SweepStore;

/** Reads studies, a few at a time, and remembers those of the sweeps that were looked at lately. */
@Singleton
public final class StudyReader {
    private static final long CACHE_BYTES = 64 << 20;
    private static final long BYTES_BESIDES_SOURCE = 2 << 20;

    private final SweepStore sweeps;
    private final ConcurrencyLimit limit = ConcurrencyLimit.forProcessors();
    private final RecencyCache<UUID, Study> stored = new RecencyCache<>(CACHE_BYTES, StudyReader::weight);

    StudyReader(SweepStore sweeps) {
        this.sweeps = sweeps;
    }

    /** Reads an upload and uses it. Its files enter the heap only when its turn has come. */
    public <T> T read(ConcurrencyLimit.Work<StudySource, IOException> upload, Function<Study, T> use)
            throws IOException {
        return limit.run(() -> use.apply(Study.read(upload.run())));
    }

    public Study of(Sweep sweep) {
        return stored.get(
                sweep.id(), () -> limit.run(() -> Study.read(source(sweep)).withOrigin(sweep.origin())));
    }

    /** Loads a sweep's files and uses them, under the same limit. */
    public <T> T withSource(Sweep sweep, Function<StudySource, T> use) {
        return limit.run(() -> use.apply(source(sweep)));
    }

    /** A rough measure of the heap that a study takes, in bytes. */
    static long weight(Study study) {
        return BYTES_BESIDES_SOURCE + EventSize.of(study.source());
    }

    private StudySource source(Sweep sweep) {
        return sweeps.source(sweep.id())
                .orElseThrow(() -> SweepFinder.missing(sweep.id().toString()));
    }
}
