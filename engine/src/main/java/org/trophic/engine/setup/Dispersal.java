package org.trophic.engine.setup;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Movement of biomass between patches; passive when {@code dependence} is null. */
public record Dispersal(Params rate, Reach reach, @Nullable Dependence dependence) {
    /** What emigration can respond to. */
    public enum Signal {
        SELF,
        PREY,
        PREDATOR
    }

    /** The chosen signals, each with its half-saturation s0 for every species. */
    public record Dependence(Map<Signal, Params> signals, boolean passive, boolean demographic) {}
}
