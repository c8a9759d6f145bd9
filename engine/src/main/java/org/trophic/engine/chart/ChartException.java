package org.trophic.engine.chart;

/** A plot does not suit the study. The message is meant for the user. */
public final class ChartException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ChartException(String message) {
        super(message);
    }
}
