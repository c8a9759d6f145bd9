package org.trophic.gateway.dispatch;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.Set;
import org.trophic.events.Event;
import org.trophic.events.Outbox;
import org.trophic.events.Ticket;
import org.trophic.events.Topic;
import org.trophic.gateway.store.FlightStore;

/** Tells the workers which batches belong to cancelled or deleted sweeps, so that they skip them. */
@Singleton
final class Withdrawer {
    private final FlightStore flights;
    private final Outbox outbox;
    private final Loop loop = new Loop("withdrawal of cancelled batches", Duration.ofMillis(500), this::step);
    private Set<Ticket> announced = Set.of();

    Withdrawer(FlightStore flights, Outbox outbox) {
        this.flights = flights;
        this.outbox = outbox;
    }

    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) StartupEvent startup) {
        loop.start();
    }

    void stop(@Observes ShutdownEvent shutdown) {
        loop.stop();
    }

    private void step() {
        Set<Ticket> unwanted = Set.copyOf(flights.unwanted());
        for (Ticket ticket : unwanted) {

            if (!announced.contains(ticket)) {
                outbox.send(Topic.WITHDRAWALS, new Event.Withdrawn(ticket));
            }
        }
        announced = unwanted;
    }
}
