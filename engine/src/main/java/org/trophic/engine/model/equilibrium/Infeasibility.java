package org.trophic.engine.model.equilibrium;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.trophic.engine.batch.Status;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.setup.Setup;

/** The ways in which a scenario turns out to have no positive equilibrium, in words. */
final class Infeasibility {
    /** Times the typical biomass: a population beyond this grows without bound. */
    static final double UNBOUNDED = 1e40;

    private static final int MAX_NAMED = 3;

    private Infeasibility() {}

    static Rejection extinction(Setup setup, int... populations) {
        return infeasible(dieOut(setup, populations));
    }

    static String dieOut(Setup setup, int[] populations) {
        return named(setup, populations) + (populations.length == 1 ? " dies out" : " die out");
    }

    static Rejection absence(Setup setup, int... populations) {
        return infeasible("'initial' gives no biomass to " + named(setup, populations) + ", and no immigrants arrive");
    }

    static Rejection unboundedGrowth(Setup setup, int population) {
        return infeasible(setup.describe(population) + " grows without bound");
    }

    static Rejection negativeBiomass(Setup setup, int population) {
        return infeasible("no equilibrium has a positive biomass of " + setup.describe(population));
    }

    private static Rejection infeasible(String reason) {
        return new Rejection(Status.INFEASIBLE, reason);
    }

    static String named(Setup setup, int[] populations) {
        return Arrays.stream(populations)
                        .limit(MAX_NAMED)
                        .mapToObj(setup::describe)
                        .collect(Collectors.joining(", "))
                + (populations.length > MAX_NAMED ? " and " + (populations.length - MAX_NAMED) + " more" : "");
    }
}
