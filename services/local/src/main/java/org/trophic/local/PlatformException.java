package org.trophic.local;

/** A failure of the local platform, with a message that is complete enough to show without a stack trace. */
public final class PlatformException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PlatformException(String message) {
        super(message);
    }

    PlatformException(String action, Exception cause) {
        super(action + " (" + cause.getClass().getSimpleName() + ": " + cause.getMessage() + ")", cause);
    }
}
