package org.trophic.engine.setup;

import java.util.Map;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** Movement of biomass between patches; passive when {@code dependence} is null. */
public record Dispersal(
        Params rate,
        Reach reach,
        @Nullable Dependence dependence,
        @ApiStatus.Internal Passage passage) {
    @ApiStatus.Internal
    public Dispersal {}

    /** Emigrants go by the links' weights alone, never upstream, and all arrive. */
    public Dispersal(Params rate, Reach reach, @Nullable Dependence dependence) {
        this(rate, reach, dependence, new Passage(null, Params.all(rate.size(), 0), Params.all(rate.size(), 0), true));
    }

    /** What emigration can respond to. */
    public enum Signal {
        SELF,
        PREY,
        PREDATOR
    }

    /** The chosen signals, each with its half-saturation s0 for every species. */
    public record Dependence(Map<Signal, Params> signals, boolean passive, boolean demographic) {}
}
