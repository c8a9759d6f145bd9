package org.trophic.engine.output.definition;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Output;

/** What an output asks of the study, or of the stages before its own. Work that several outputs need is done once. */
public enum Need {
    /** The nonlinear model, which a bare Jacobian lacks. */
    DYNAMICS,
    /** The key {@code pulse}. */
    PULSE,
    /** More than one patch; without it the output is empty. */
    PATCHES,
    NOISE,
    /** Each population's turnover by dispersal and by everything else. */
    FLOWS,
    /** The Jacobian's entries in the metrics stage. */
    JACOBIAN,
    /** The covariances between the populations of each species. */
    COVARIANCE,
    /** Those between all populations. */
    ALL_COVARIANCES,
    /** The variances of each species' biomass and of the total. */
    SPECIES_SUMS,
    /** The variances of each patch's biomass. */
    PATCH_SUMS,
    /** What each source alone does to the two patches of the partition. */
    SOURCE_COVARIANCES,
    NET_EFFECTS,
    EIGENVALUES;

    /** The needs of these outputs together. */
    public static Set<Need> of(Collection<Output> outputs) {
        Set<Need> needs = EnumSet.noneOf(Need.class);
        outputs.forEach(output -> needs.addAll(output.needs()));
        return needs;
    }

    /** The stated needs, and those that they rest on. */
    public static Set<Need> withImplied(Set<Need> stated) {
        Set<Need> needs = EnumSet.noneOf(Need.class);
        for (Need need : stated) {
            for (Need next = need; next != null; next = next.basis()) {
                needs.add(next);
            }
        }
        return Collections.unmodifiableSet(needs);
    }

    private @Nullable Need basis() {
        return switch (this) {
            case ALL_COVARIANCES, SPECIES_SUMS, PATCH_SUMS, SOURCE_COVARIANCES -> COVARIANCE;
            case COVARIANCE -> NOISE;
            case FLOWS, PULSE -> DYNAMICS;
            default -> null;
        };
    }
}
