package org.trophic.engine.batch;

/** The bytes are not a batch that this release can read. */
public final class BatchFormatException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BatchFormatException(String message) {
        super(message);
    }
}
