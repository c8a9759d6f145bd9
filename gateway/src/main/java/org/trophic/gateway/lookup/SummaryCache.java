package org.trophic.gateway.lookup;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.export.Summary;
import org.trophic.engine.study.Study;
import org.trophic.events.Lru;
import org.trophic.events.StudyCache;
import org.trophic.gateway.store.ResultStore;
import org.trophic.gateway.store.Sweep;

/** Reads a sweep into a summary, in order and a little with each request, and keeps the answers that can no longer change. */
@Singleton
@ApiStatus.Internal
public final class SummaryCache {
    private static final long READING_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 8, 256 << 20);
    private static final long FINISHED_BYTES = 8 << 20;

    /** A question may be as long as an address. */
    private static final int BYTES_PER_KEY = 8_000;

    private static final Duration READING_TIME = Duration.ofMillis(700);

    /**
     * How far the reading has come.
     *
     * @param behind whether time ran out before all the stored results were read
     * @param read how many scenarios have been
     * @param summary JSON; null while one that needs every scenario is behind
     */
    public record Answer(
            boolean behind, long read, @Nullable String summary) {
        public String json() {
            return "{\"behind\":" + behind + ",\"read\":" + read + ",\"summary\":" + summary + "}";
        }
    }

    private record Key(UUID sweep, Object question) {}

    private final ResultStore results;
    private final Lru<Key, Reading> underWay = new Lru<>(READING_BYTES, reading -> reading.weight);
    private final Lru<Key, Answer> finished = new Lru<>(
            FINISHED_BYTES, answer -> BYTES_PER_KEY + 2L * answer.json().length());

    SummaryCache(ResultStore results) {
        this.results = results;
    }

    /** For a summary that needs every scenario, of a sweep that is done. Equal questions share their reading. */
    public Answer ofWhole(Sweep sweep, Study study, Object question, Supplier<Summary> start) {
        return answer(sweep, new Key(sweep.id(), question), () -> new Reading(study, start.get(), false), all -> false);
    }

    /** For a summary of whatever is stored. It reads no further once it has {@code enough}. */
    public Answer soFar(Sweep sweep, Study study, Object question, Supplier<Summary> start, Predicate<Summary> enough) {
        return answer(sweep, new Key(sweep.id(), question), () -> new Reading(study, start.get(), true), enough);
    }

    private Answer answer(Sweep sweep, Key key, Supplier<Reading> start, Predicate<Summary> enough) {
        long deadline = System.nanoTime() + READING_TIME.toNanos();
        Answer known = finished.find(key);
        if (known != null) {
            return known;
        }
        Answer answer = underWay.get(key, start).advance(sweep, enough, deadline);
        return answer.behind || !sweep.state().hasEnded() ? answer : finished.keep(key, answer);
    }

    private final class Reading {
        final long weight;
        private final Summary summary;
        private final boolean answersEarly;
        private int nextBatch;
        private int batches;
        private long scenarios;

        Reading(Study study, Summary summary, boolean answersEarly) {
            this.summary = summary;
            this.answersEarly = answersEarly;
            weight = summary.bytes() + StudyCache.weight(study);
        }

        /** Tries at least one batch, so that every request makes progress. */
        synchronized Answer advance(Sweep sweep, Predicate<Summary> enough, long deadline) {
            for (boolean first = true; batches < sweep.storedBatches() && !enough.test(summary); first = false) {
                if (!first && System.nanoTime() - deadline > 0) {
                    return new Answer(true, scenarios, answersEarly ? summary.json() : null);
                }
                if (!readNext(sweep)) {
                    break;
                }
            }
            return new Answer(false, scenarios, summary.json());
        }

        /** False if the next batch is yet to come. */
        private boolean readNext(Sweep sweep) {
            Optional<byte[]> content = results.batch(sweep.id(), nextBatch);
            if (content.isPresent()) {
                add(content.get(), nextBatch);
            } else if (sweep.state().hasEnded()) {
                // A sweep that was stopped may have gaps.
                ResultStore.StoredBatch next =
                        results.firstFrom(sweep.id(), nextBatch).orElseThrow(() -> SweepFinder.deleted(sweep));
                add(next.content(), next.batch());
            }
            return content.isPresent() || sweep.state().hasEnded();
        }

        private void add(byte[] content, int batch) {
            ResultBatch decoded = ResultBatch.decode(content, summary::reads);
            summary.add(decoded);
            scenarios += decoded.range().count();
            batches++;
            nextBatch = batch + 1;
        }
    }
}
