package org.trophic.engine.model.equilibrium;

import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Survivors;

/**
 * Where a scenario ends up.
 *
 * @param equilibrium null if the dynamics do not rest, and circle none that could be found
 * @param survivors null if it could not be told who they are
 * @param unrest why the dynamics do not end at the equilibrium; null if they do, or if they were not followed
 */
record Fate(
        @Nullable Equilibrium equilibrium,
        @Nullable Survivors survivors,
        @Nullable String unrest) {
    static Fate at(Equilibrium equilibrium) {
        return new Fate(equilibrium, equilibrium.survivors(), null);
    }
}
