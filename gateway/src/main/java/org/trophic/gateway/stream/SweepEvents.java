package org.trophic.gateway.stream;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.export.Layout;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.export.ResultWriter;
import org.trophic.engine.study.Study;
import org.trophic.gateway.store.ResultStore;
import org.trophic.gateway.store.StoreException;
import org.trophic.gateway.store.Sweep;
import org.trophic.gateway.store.SweepStore;

/**
 * Streams the events of sweeps to viewers. Each pulls from the database by arrival number when it is ready for more, so nothing is
 * queued for a slow one, and any gateway can serve any sweep.
 */
@Singleton
public final class SweepEvents {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(200);
    private static final Duration HEARTBEAT_INTERVAL = Duration.ofSeconds(5);
    private static final int MAX_POLLED_SWEEPS = 256;

    private final SweepStore sweeps;
    private final ResultStore results;
    private final ObjectMapper json;
    private final Cache<UUID, SharedPoll> polls =
            Caffeine.newBuilder().maximumSize(MAX_POLLED_SWEEPS).build();
    private volatile boolean stopping;

    /** Asks for the results that arrived after the given one. */
    public record ResultsWanted(Study study, int lastArrival, ResultFormat format, Layout layout) {
        public ResultsWanted(Study study, int lastArrival) {
            this(study, lastArrival, ResultFormat.JSONL, Layout.PLAIN);
        }
    }

    private record Deleted(UUID id, String state) {}

    SweepEvents(SweepStore sweeps, ResultStore results, ObjectMapper json) {
        this.sweeps = sweeps;
        this.results = results;
        this.json = json;
    }

    void stop(@Observes ShutdownEvent shutdown) {
        stopping = true;
    }

    /**
     * Writes events until the sweep ends, the viewer leaves or the gateway stops.
     *
     * @param view gives what is sent as the JSON of a sweep
     * @param wanted null for progress alone
     */
    public void follow(
            Sweep sweep,
            Function<Sweep, ?> view,
            @Nullable ResultsWanted wanted,
            OutputStream out,
            BooleanSupplier hasLeft)
            throws IOException, InterruptedException {
        ViewerStream stream = new ViewerStream(sweep, view, wanted, new EventWriter(out));
        while (!stream.ended && !stopping && !hasLeft.getAsBoolean()) {
            if (!stream.advance()) {
                stream.keepAlive();
                Thread.sleep(POLL_INTERVAL.toMillis());
            }
        }
    }

    /** Shares one query among all the viewers of a sweep. */
    private final class SharedPoll {
        private Optional<Sweep> latest = Optional.empty();
        private long readAt = System.nanoTime() - POLL_INTERVAL.toNanos();

        /** Never older than {@code notBefore}, so that no viewer sees a sweep go backwards. */
        synchronized Optional<Sweep> latest(UUID id, long notBefore) {
            long now = System.nanoTime();
            if (now - readAt >= POLL_INTERVAL.toNanos() || readAt - notBefore < 0) {
                latest = sweeps.find(id);
                readAt = now;
            }
            return latest;
        }
    }

    private final class ViewerStream {
        private final long openedAt = System.nanoTime();
        private final Function<Sweep, ?> view;
        private final @Nullable ResultsWanted wanted;
        private final EventWriter events;
        private Sweep shown;
        private int lastArrival;
        private long heartbeatAt = openedAt;
        boolean ended;

        ViewerStream(Sweep sweep, Function<Sweep, ?> view, @Nullable ResultsWanted wanted, EventWriter events)
                throws IOException {
            this.view = view;
            this.wanted = wanted;
            this.lastArrival = wanted == null ? 0 : wanted.lastArrival();
            this.events = events;
            this.shown = sweep;
            send("progress", view.apply(sweep));
        }

        /** Sends what is new, and tells whether to go on at once. A database that is down is waited for. */
        boolean advance() throws IOException {
            try {
                Optional<Sweep> sweep =
                        polls.get(shown.id(), id -> new SharedPoll()).latest(shown.id(), openedAt);
                return sweep.isPresent() ? report(sweep.get()) : end(new Deleted(shown.id(), "deleted"));
            } catch (StoreException e) {
                if (!e.isTemporary()) {
                    throw e;
                }
                return false;
            }
        }

        void keepAlive() throws IOException {
            if (isHeartbeatDue()) {
                events.heartbeat();
                heartbeatAt = System.nanoTime();
            }
        }

        private boolean report(Sweep sweep) throws IOException {
            boolean moved = sweep.state() != shown.state() || sweep.storedBatches() != shown.storedBatches();
            // The rate falls while nothing arrives, which is worth telling only now and then.
            if (moved || (isHeartbeatDue() && !sweep.equals(shown))) {
                shown = sweep;
                send("progress", view.apply(sweep));
            }
            if (wanted != null && lastArrival < sweep.storedBatches()) {
                return sendNextBatch(wanted);
            }
            return sweep.state().hasEnded() && end(view.apply(sweep));
        }

        private boolean sendNextBatch(ResultsWanted form) throws IOException {
            Optional<ResultBatch> batch =
                    results.arrival(shown.id(), lastArrival + 1).map(ResultBatch::decode);
            if (batch.isEmpty()) {
                return false; // The sweep has just been deleted.
            }
            events.send("results", lastArrival + 1, out -> {
                ResultWriter lines = ResultWriter.open(form.format(), form.study(), form.layout(), out);
                lines.write(batch.get());
                lines.finish();
            });
            lastArrival++;
            return true;
        }

        private boolean end(Object data) throws IOException {
            send("end", data);
            ended = true;
            return true;
        }

        private void send(String event, Object data) throws IOException {
            events.send(event, json.writeValueAsString(data));
        }

        private boolean isHeartbeatDue() {
            return System.nanoTime() - heartbeatAt >= HEARTBEAT_INTERVAL.toNanos();
        }
    }
}
