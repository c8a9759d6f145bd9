package org.trophic.engine.batch;

import org.jetbrains.annotations.ApiStatus;

/** Why an {@code ok} or {@code unstable} scenario deserves a look at its message. The order is part of the stored format. */
@ApiStatus.Internal
public enum Caveat {
    /** A population's CV is too large for the linear theory. */
    LARGE_NOISE,
    /** Some of the numbers asked for could not be given accurately. */
    INCOMPLETE;

    @SuppressWarnings("EnumOrdinal") // the order is promised
    int bit() {
        return 1 << ordinal();
    }
}
