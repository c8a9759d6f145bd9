package org.trophic.engine.setup;

import java.util.List;
import java.util.Set;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** The species of one patch and how they interact. Matrices are given row by row; a row is the affected species. */
public sealed interface Web {
    int species();

    /** Empty when the species have only numbers. */
    default List<String> names() {
        return List.of();
    }

    /** A species as users know it. */
    @ApiStatus.Internal
    default String describe(int species) {
        return names().isEmpty() ? "species " + (species + 1) : names().get(species);
    }

    /** Empty unless the web is given as a list of links. */
    @ApiStatus.Internal
    default List<Link> links() {
        return List.of();
    }

    /** Whether each replicate draws its own links. */
    @ApiStatus.Internal
    default boolean isRandom() {
        return false;
    }

    /** All that its coefficients are made from. Empty for a web whose equilibria are never sought in lanes. */
    @ApiStatus.Internal
    default List<Params> parameters() {
        return List.of();
    }

    record FoodChain(int species, Param ea, Param ma, Param g, Param r, Param selfRegulation, Param epsilon)
            implements Web {
        @Override
        @ApiStatus.Internal
        public List<Params> parameters() {
            return List.of(Params.of(List.of(ea, ma, g, r, selfRegulation, epsilon)));
        }
    }

    record FromMatrix(int species, List<String> names, Params interactions, Vitals vitals) implements Web {
        @Override
        @ApiStatus.Internal
        public List<Params> parameters() {
            return List.of(interactions, vitals.values, vitals.pace);
        }
    }

    record FromLinks(int species, List<String> names, List<Link> links, Params strengths, Param epsilon, Vitals vitals)
            implements Web {
        @Override
        @ApiStatus.Internal
        public List<Params> parameters() {
            return List.of(strengths, Params.of(List.of(epsilon)), vitals.values, vitals.pace);
        }
    }

    record Niche(int species, Param connectance, Param strength, Param strengthSd, Param patchSd) implements Web {
        @Override
        public boolean isRandom() {
            return true;
        }
    }

    /**
     * Links whose strengths follow from an energy budget at {@code biomass}. A species' {@code metabolism} or {@code efficiency}
     * is NaN where the default holds, and its {@code mass} may be NaN where its metabolism is given.
     */
    @ApiStatus.Internal
    record Metabolic(
            int species,
            List<String> names,
            List<Link> links,
            Params biomass,
            Params mass,
            Params metabolism,
            Params efficiency,
            Params selfRegulation,
            Vitals vitals)
            implements Web {
        @Override
        @ApiStatus.Internal
        public List<Params> parameters() {
            return List.of(biomass, mass, metabolism, efficiency, selfRegulation, vitals.values, vitals.pace);
        }
    }

    /**
     * The allometric model.
     *
     * @param connectance that of a niche web, in which case {@code links} is empty
     * @param mass null where masses follow from trophic levels and {@code massRatio}
     * @param classic whether feeding has attack rates and handling times, rather than a half-saturation
     */
    @ApiStatus.Internal
    record Bioenergetic(
            int species,
            List<String> names,
            List<Link> links,
            @Nullable Param connectance,
            @Nullable Params mass,
            Param massRatio,
            Set<Integer> vertebrates,
            Params capacity,
            Params halfSaturation,
            boolean classic)
            implements Web {
        @Override
        public boolean isRandom() {
            return connectance != null;
        }
    }

    record Jacobian(int species, List<String> names, Params matrix, Params biomass) implements Web {}

    record Link(int resource, int consumer) {}

    /** The vital rates: each species' pace, and either its growth rate or, if {@code observed}, the biomass that implies it. */
    record Vitals(Params values, boolean observed, Params pace) {}
}
