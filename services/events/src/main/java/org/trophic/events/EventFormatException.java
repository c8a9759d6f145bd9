package org.trophic.events;

/** A message is not an event that this release can read, or not one that belongs on its topic. */
public final class EventFormatException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public EventFormatException(String message) {
        super(message);
    }
}
