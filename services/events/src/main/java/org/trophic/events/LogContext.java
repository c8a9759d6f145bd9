package org.trophic.events;

import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/** Until it is closed, marks what this thread logs with a sweep and a batch. */
public final class LogContext implements AutoCloseable {
    private static final String SWEEP = "sweep";
    private static final String BATCH = "batch";

    private LogContext() {}

    public static LogContext of(Ticket ticket) {
        MDC.put(SWEEP, ticket.sweep().toString());
        MDC.put(BATCH, Integer.toString(ticket.batch()));
        return new LogContext();
    }

    /** Marks nothing if the message is not an event. */
    public static LogContext ofMessage(byte @Nullable [] message) {
        return EventCodec.findTicket(message).map(LogContext::of).orElseGet(LogContext::new);
    }

    @Override
    public void close() {
        MDC.remove(SWEEP);
        MDC.remove(BATCH);
    }
}
