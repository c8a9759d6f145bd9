package org.trophic.engine.setup;

import org.jetbrains.annotations.ApiStatus;

/** How feeding saturates. {@code handling} and {@code interference} go by species. */
@ApiStatus.Internal
public record Feeding(Params handling, Param hill, Params interference) {
    /** Meals in proportion to the biomasses of both sides. */
    public static Feeding linear(int species) {
        return new Feeding(Params.all(species, 0), Param.of(1), Params.all(species, 0));
    }

    /** In every scenario. */
    public boolean isLinear() {
        return handling.isAlways(0) && hill.equals(Param.of(1)) && interference.isAlways(0);
    }
}
