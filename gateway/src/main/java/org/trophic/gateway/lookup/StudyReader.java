package org.trophic.gateway.lookup;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.function.Function;
import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;
import org.trophic.events.EventSize;
import org.trophic.events.MemoryShare;
import org.trophic.events.StudyCache;
import org.trophic.gateway.http.ConcurrencyLimit;
import org.trophic.gateway.http.Problem;
import org.trophic.gateway.store.PageStore;
import org.trophic.gateway.store.StoredStudy;
import org.trophic.gateway.store.Sweep;
import org.trophic.gateway.store.SweepStore;

/** Reads studies, a few at a time, and remembers those of the sweeps that were looked at lately. */
@Singleton
public final class StudyReader {

    private final SweepStore sweeps;
    private final PageStore pages;
    private final ConcurrencyLimit limit = ConcurrencyLimit.forProcessors();
    private final StudyCache stored = new StudyCache();

    StudyReader(SweepStore sweeps, PageStore pages) {
        this.sweeps = sweeps;
        this.pages = pages;
    }

    /** Reads an upload and uses it, if the platform has the memory to run it. Its files enter the heap only when its turn has come. */
    public <T> T read(ConcurrencyLimit.Work<StudySource, IOException> upload, Function<Study, T> use)
            throws IOException {
        return limit.run(() -> {
            Study study = Study.read(upload.run());
            MemoryShare.ofThisProcess().objectionTo(EventSize.ofBatch(study)).ifPresent(objection -> {
                throw Problem.of(Response.Status.REQUEST_ENTITY_TOO_LARGE, objection)
                        .toException();
            });
            return use.apply(study);
        });
    }

    /** Does other work on uploaded files, under the same limit. */
    @ApiStatus.Internal
    public <T> T inTurn(ConcurrencyLimit.Work<T, IOException> work) throws IOException {
        return limit.run(work);
    }

    /** The study with the meaning that it had when it was submitted. */
    public Study of(Sweep sweep) {
        return stored.get(
                sweep.id(),
                () -> limit.run(() -> {
                    StoredStudy study = sweeps.study(sweep.id()).orElseThrow(() -> SweepFinder.deleted(sweep));
                    return Study.reopen(study.source(), study.resolution())
                            .withOrigin(sweep.origin())
                            .withPages(
                                    page -> pages.page(sweep.id(), page).orElseThrow(() -> SweepFinder.deleted(sweep)));
                }));
    }

    /** Loads a sweep's files and uses them, under the same limit. */
    public <T> T withSource(Sweep sweep, Function<StudySource, T> use) {
        return limit.run(() -> use.apply(source(sweep)));
    }

    private StudySource source(Sweep sweep) {
        return sweeps.source(sweep.id()).orElseThrow(() -> SweepFinder.deleted(sweep));
    }
}
