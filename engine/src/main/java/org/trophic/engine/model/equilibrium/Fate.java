package org.trophic.engine.model.equilibrium;

import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Survivors;

/**
 * Where a scenario ends up.
 *
 * @param equilibrium null if the dynamics do not rest, and circle none that could be found
 * @param survivors null if it could not be told who they are
 * @param message why they do not rest, or what else should be known; may be empty
 */
record Fate(
        Course course,
        @Nullable Equilibrium equilibrium,
        @Nullable Survivors survivors,
        String message) {
    static Fate at(Equilibrium equilibrium) {
        return new Fate(Course.RESTS, equilibrium, equilibrium.survivors(), "");
    }
}
