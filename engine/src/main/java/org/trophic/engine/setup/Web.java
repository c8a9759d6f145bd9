package org.trophic.engine.setup;

import java.util.List;

/** The species of one patch and how they interact. Matrices are given row by row; a row is the affected species. */
public sealed interface Web {
    int species();

    /** Empty when the species have only numbers. */
    default List<String> names() {
        return List.of();
    }

    record FoodChain(int species, Param ea, Param ma, Param g, Param r, Param selfRegulation, Param epsilon)
            implements Web {}

    record FromMatrix(int species, List<String> names, Params interactions, Vitals vitals) implements Web {}

    record FromLinks(int species, List<String> names, List<Link> links, Params strengths, Param epsilon, Vitals vitals)
            implements Web {}

    record Niche(int species, Param connectance, Param strength, Param strengthSd, Param patchSd) implements Web {}

    record Jacobian(int species, List<String> names, Params matrix, Params biomass) implements Web {}

    record Link(int resource, int consumer) {}

    /** The vital rates: each species' pace, and either its growth rate or, if {@code observed}, the biomass that implies it. */
    record Vitals(Params values, boolean observed, Params pace) {}
}
