package org.trophic.events;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.function.Supplier;
import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;

/** The studies most in use, so that a sweep's study is parsed once and not once for each batch. Safe to use from any thread. */
public final class StudyCache {
    private static final int CAPACITY_BYTES = 64 << 20;
    private static final int BYTES_FOR_ANY_STUDY = 2 << 20;
    /** So that the studies of ended sweeps, however popular they were, do not keep new ones out. */
    private static final Duration IDLE_TIME = Duration.ofMinutes(2);

    private final Cache<Object, Study> studies = Caffeine.newBuilder()
            .maximumWeight(CAPACITY_BYTES)
            .weigher((Object key, Study study) -> weight(study))
            .expireAfterAccess(IDLE_TIME)
            .executor(Runnable::run)
            .build();

    /** The fingerprint leaves out the file name, from which a study may take its own. */
    private record Fresh(String fingerprint, String fileName) {}

    private record Stored(String fingerprint, String fileName, ByteBuffer resolution) {}

    /** Gives what {@link Study#read(StudySource)} would. */
    public Study read(StudySource source) {
        return get(new Fresh(source.fingerprint(), source.fileName()), () -> Study.read(source));
    }

    /** Gives what {@link Study#reopen} would. */
    @ApiStatus.Internal
    public Study reopen(StudySource source, byte[] resolution) {
        return get(
                new Stored(source.fingerprint(), source.fileName(), ByteBuffer.wrap(resolution)),
                () -> Study.reopen(source, resolution));
    }

    /** Reads outside any lock, so that a slow study holds up no other. */
    @ApiStatus.Internal
    public Study get(Object key, Supplier<Study> reader) {
        Study study = studies.getIfPresent(key);
        if (study == null) {
            study = reader.get();
            studies.put(key, study);
        }
        return study;
    }

    /** A rough measure of the heap that a study takes, in bytes, but never so much that the cache could not hold it. */
    @ApiStatus.Internal
    public static int weight(Study study) {
        long species = study.setups().stream().mapToInt(Setup::species).max().orElseThrow();
        return (int) Math.min(
                CAPACITY_BYTES / 2,
                BYTES_FOR_ANY_STUDY + EventSize.of(study.source()) + Double.BYTES * species * species);
    }
}
