package org.trophic.engine.explore;

/** A column or a filter does not suit the study. The message is meant for the user. */
public final class QueryException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    QueryException(String message) {
        super(message);
    }
}
