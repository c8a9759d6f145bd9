package org.trophic.engine.export;

/** The results cannot be arranged as asked. The message is meant for the user. */
public final class LayoutException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    LayoutException(String message) {
        super(message);
    }
}
