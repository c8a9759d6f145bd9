package org.trophic.events;

import org.jspecify.annotations.Nullable;

/** Sends messages. Each method returns only once the broker has the message, and waits out a broker that is down. */
public interface Outbox {
    void send(Topic topic, Event event);

    /** Sets aside, unchanged, a message that could not be read. */
    void deadLetter(Topic source, byte @Nullable [] message, String reason);
}
