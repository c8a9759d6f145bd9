package org.trophic.engine.model.equilibrium;

/** What the dynamics do in the end. */
enum Course {
    /** They stay at the equilibrium; or they were not followed, and the solver will tell whether it is stable. */
    RESTS,
    /** Or they are chaotic. */
    CYCLES,
    /** They stop anywhere on a line of equilibria. */
    DRIFTS,
    /** They are at an unstable equilibrium or on a border, where the least push decides. */
    POISED
}
