package org.trophic.engine.setup;

import org.jspecify.annotations.Nullable;

/** All that a study says of the scenarios that share one structure. Populations are numbered patch by patch, from 0. */
public record Setup(
        Web web,
        Landscape landscape,
        Dispersal dispersal,
        Foraging foraging,
        Noise noise,
        Partition partition,
        @Nullable Pulse pulse,
        Simulation simulation,
        long seed) {
    public int species() {
        return web.species();
    }

    public int patches() {
        return landscape.patches();
    }

    public int populations() {
        return species() * patches();
    }

    /** A population as users know it. */
    public String describe(int population) {
        int index = population % species();
        String name =
                web.names().isEmpty() ? "species " + (index + 1) : web.names().get(index);
        return patches() == 1 ? name : name + " in patch " + (population / species() + 1);
    }
}
