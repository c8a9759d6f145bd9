package org.trophic.gateway.dispatch;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.trophic.events.LogContext;
import org.trophic.events.StageMeters;
import org.trophic.events.Ticket;
import org.trophic.gateway.store.FlightStore;
import org.trophic.gateway.store.ResultStore;

/**
 * Has overdue batches sent again, once a {@link Watermark} shows that they are no longer in the pipeline. No timeout
 * could tell a lost batch from a long solve, a long queue or a stage that is down.
 */
@Singleton
final class LostBatchFinder {
    private static final Logger LOG = Logger.getLogger(LostBatchFinder.class);

    /** Time for a claimed batch to reach the broker. One that takes longer may be computed twice, which is harmless. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    private final FlightStore flights;
    private final ResultStore results;
    private final StageMeters meters;
    private final Offsets offsets;
    private final Dispatcher dispatcher;
    private final Loop loop = new Loop("search for lost batches", Duration.ofSeconds(1), this::step);
    private @Nullable Search search;

    private record Search(OffsetDateTime start, Watermark watermark) {}

    LostBatchFinder(
            FlightStore flights, ResultStore results, Offsets offsets, Dispatcher dispatcher, MeterRegistry registry) {
        this.results = results;
        this.meters = new StageMeters(registry, ResultListener.STAGE);
        this.flights = flights;
        this.offsets = offsets;
        this.dispatcher = dispatcher;
    }

    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) StartupEvent startup) {
        loop.start();
    }

    void stop(@Observes ShutdownEvent shutdown) {
        loop.stop();
    }

    private void step() throws InterruptedException, ExecutionException {
        if (search == null) {
            Optional<OffsetDateTime> now = flights.nowIfAnyOverdue(GRACE);
            if (now.isEmpty()) {
                return;
            }
            search = new Search(now.get(), new Watermark(offsets));
        }
        if (search.watermark().advance()) {
            for (Ticket lost : flights.overdueAt(search.start(), GRACE)) {
                try (var ignored = LogContext.of(lost)) {
                    LOG.warnf("Loss of %s", lost);
                }
                results.recordLoss(lost).ifPresent(meters::batchGivenUp);
                dispatcher.wake();
            }
            search = null;
        }
    }
}
