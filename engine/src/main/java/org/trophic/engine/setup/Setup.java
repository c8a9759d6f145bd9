package org.trophic.engine.setup;

import java.util.List;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * All that a study says of the scenarios that share one structure. Populations are numbered patch by patch, from 0.
 *
 * @param initial the biomass from which each population starts; null to look for a stable equilibrium
 * @param allowsExtinctions whether a scenario that loses populations reports its survivors
 */
public record Setup(
        Web web,
        Landscape landscape,
        Dispersal dispersal,
        Foraging foraging,
        Noise noise,
        Partition partition,
        @Nullable Pulse pulse,
        Simulation simulation,
        long seed,
        @Nullable Params initial,
        @ApiStatus.Internal Feeding feeding,
        boolean allowsExtinctions,
        @ApiStatus.Internal Breakdowns breakdowns) {
    @ApiStatus.Internal
    public Setup {}

    /** Every option that is not named here has its default. */
    public Setup(
            Web web,
            Landscape landscape,
            Dispersal dispersal,
            Foraging foraging,
            Noise noise,
            Partition partition,
            @Nullable Pulse pulse,
            Simulation simulation,
            long seed) {
        this(
                web,
                landscape,
                dispersal,
                foraging,
                noise,
                partition,
                pulse,
                simulation,
                seed,
                null,
                Feeding.linear(web.species()),
                false,
                Breakdowns.NONE);
    }

    @ApiStatus.Internal
    public Setup with(Breakdowns others) {
        return new Setup(
                web,
                landscape,
                dispersal,
                foraging,
                noise,
                partition,
                pulse,
                simulation,
                seed,
                initial,
                feeding,
                allowsExtinctions,
                others);
    }

    public int species() {
        return web.species();
    }

    public int patches() {
        return landscape.patches();
    }

    public int populations() {
        return species() * patches();
    }

    /** Those of the pairs of patches whose synchrony is asked for. */
    @ApiStatus.Internal
    public List<String> pairNames() {
        return breakdowns.pairs().stream()
                .map(pair -> landscape.describe(pair.first()) + " – " + landscape.describe(pair.second()))
                .toList();
    }

    /** A population as users know it. */
    public String describe(int population) {
        PopulationIndex index = PopulationIndex.of(this);
        String name = web.describe(index.speciesOf(population));
        return patches() == 1 ? name : name + " in " + landscape.describe(index.patchOf(population));
    }
}
