package org.trophic.engine.batch;

import java.util.Locale;

/** What became of a scenario. The order is part of the stored format. */
public enum Status {
    OK,
    INFEASIBLE,
    UNSTABLE,
    FAILED;

    private final String label = name().toLowerCase(Locale.ROOT);

    public String label() {
        return label;
    }
}
