package org.trophic.gateway.dispatch;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.MemorySize;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.trophic.events.Event;
import org.trophic.events.MemoryShare;
import org.trophic.events.Outbox;
import org.trophic.events.Ticket;
import org.trophic.events.Topic;
import org.trophic.gateway.store.Backlog;
import org.trophic.gateway.store.FlightStore;
import org.trophic.gateway.store.PageStore;
import org.trophic.gateway.store.StoredStudy;
import org.trophic.gateway.store.SweepControl;
import org.trophic.gateway.store.SweepStore;

/** Keeps the window full. A batch that is claimed here but never sent is found by {@link LostBatchFinder}. */
@Singleton
public final class Dispatcher {
    /** Only work left by another gateway waits this long; submissions and results wake the dispatcher. */
    private static final Duration POLL_INTERVAL = Duration.ofSeconds(1);

    private static final Duration DRAIN_PATIENCE = Duration.ofSeconds(5);

    private final FlightStore flights;
    private final SweepStore sweeps;
    private final PageStore pages;
    private final SweepControl control;
    private final Outbox outbox;
    private final MemoryShare memory = MemoryShare.ofThisProcess();
    private final Window window;
    private final Counter firstAttempts;
    private final Counter retries;
    private final Loop loop = new Loop("dispatcher", POLL_INTERVAL, this::dispatch);

    Dispatcher(
            FlightStore flights,
            SweepStore sweeps,
            PageStore pages,
            SweepControl control,
            Outbox outbox,
            MeterRegistry registry,
            @ConfigProperty(name = "trophic.window.batches") int windowBatches,
            @ConfigProperty(name = "trophic.window.bytes") MemorySize windowBytes) {
        this.flights = flights;
        this.sweeps = sweeps;
        this.pages = pages;
        this.control = control;
        this.outbox = outbox;
        this.window = new Window(windowBatches, windowBytes.asLongValue());
        this.firstAttempts = registry.counter("trophic.batches.sent", "attempt", "first");
        this.retries = registry.counter("trophic.batches.sent", "attempt", "retry");
    }

    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) StartupEvent startup) {
        loop.start();
    }

    /** Sends what it has claimed, which would otherwise have to be found missing. */
    void stop(@Observes ShutdownEvent shutdown) throws InterruptedException {
        loop.finish(DRAIN_PATIENCE);
    }

    /** Says that there may be new work, or room for it. Returns at once. */
    public void wake() {
        loop.wake();
    }

    private void dispatch() {
        Map<UUID, String> tooLarge = new HashMap<>();
        send(flights.claimNew(backlogs -> window.plan(thoseThatFit(backlogs, tooLarge))));
        tooLarge.forEach(control::pauseBecause);
        send(flights.claimRetries());
    }

    /** A sweep that was submitted when the platform had more memory waits for that, rather than lose scenarios. */
    private List<Backlog> thoseThatFit(List<Backlog> backlogs, Map<UUID, String> tooLarge) {
        backlogs.forEach(backlog ->
                memory.objectionTo(backlog.batchBytes()).ifPresent(reason -> tooLarge.put(backlog.sweep(), reason)));
        return backlogs.stream()
                .filter(backlog -> !tooLarge.containsKey(backlog.sweep()))
                .toList();
    }

    private void send(List<Ticket> tickets) {
        Map<UUID, List<Ticket>> bySweep =
                tickets.stream().collect(groupingBy(Ticket::sweep, LinkedHashMap::new, toList()));
        bySweep.forEach((sweep, batches) -> sweeps.study(sweep).ifPresent(study -> send(study, batches)));
    }

    private void send(StoredStudy study, List<Ticket> tickets) {
        for (Ticket ticket : tickets) {
            outbox.send(
                    Topic.SCENARIOS,
                    new Event.Work(
                            ticket, study.source(), new byte[0], study.resolution(), pages.forBatch(ticket, study)));
            (ticket.attempt() == 1 ? firstAttempts : retries).increment();
        }
    }
}
