package org.trophic.engine.model;

import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.Status;

/**
 * Ends one scenario with a status other than {@code ok}, or leaves one of its outputs without numbers. Common in sweeps, so it
 * carries no stack trace.
 */
public final class Rejection extends Exception {
    private static final long serialVersionUID = 1;
    private final Status status;
    private final String reason;

    public Rejection(Status status, String reason) {
        super(reason, null, false, false);
        this.status = status;
        this.reason = reason;
    }

    public static Rejection failed(String reason) {
        return new Rejection(Status.FAILED, reason);
    }

    public Status status() {
        return status;
    }

    public void recordIn(Outcomes outcomes, int offset) {
        outcomes.reject(offset, status, reason);
    }

    @ApiStatus.Internal
    public String reason() {
        return reason;
    }
}
