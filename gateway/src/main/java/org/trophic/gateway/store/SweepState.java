package org.trophic.gateway.store;

import java.util.Locale;

/** Only a running sweep has batches sent for it. */
public enum SweepState {
    RUNNING,
    PAUSED,
    DONE,
    CANCELLED,
    FAILED;

    /** Whether the sweep will get no more results. */
    public boolean hasEnded() {
        return this != RUNNING && this != PAUSED;
    }

    /** The state as the database and the API spell it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    static SweepState ofLabel(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT));
    }
}
