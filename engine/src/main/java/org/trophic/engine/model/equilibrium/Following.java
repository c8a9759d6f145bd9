package org.trophic.engine.model.equilibrium;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.numeric.PreciseVector;

/**
 * Chooses the paces at which the dynamics are followed. Where rates span many decades, a fast consumer of a slow resource swings
 * millions of times before it settles. With rates that are more alike, the same equilibria are reached in a few.
 */
final class Following {
    private final Metacommunity system;
    private final double[] start;
    private final double[] truePaces;

    Following(Metacommunity system, double[] start) {
        this.system = system;
        this.start = start;
        truePaces = IntStream.range(0, system.size).mapToDouble(system::pace).toArray();
    }

    /** The end of the true dynamics; only if they cannot be followed, a stable equilibrium that says so. */
    Fate toItsEnd() throws Rejection {
        Fate fate = new Attractor(system, truePaces).from(start);
        if (fate != null) {
            return fate;
        }
        Fate even = atRest(evenPaces());
        if (even == null) {
            throw tooLong();
        }
        return new Fate(
                Course.RESTS,
                even.equilibrium(),
                even.survivors(),
                "the dynamics from 'initial' swing too long to be followed, so this is the stable equilibrium that they reach with more even paces");
    }

    /** Any stable equilibrium that the start leads to at some paces; else the end of the true dynamics. */
    Fate toAnyRest() throws Rejection {
        Fate unpaced = Arrays.stream(truePaces).distinct().count() == 1
                ? null
                : atRest(Arrays.stream(truePaces).map(pace -> 1).toArray());
        Fate fate = unpaced != null ? unpaced : new Attractor(system, truePaces).from(start);
        Fate even = fate == null || (fate.course() == Course.CYCLES && fate.survivors() == null)
                ? atRest(evenPaces())
                : null;
        Fate best = even != null ? even : fate;
        if (best == null) {
            throw tooLong();
        }
        return best;
    }

    private @Nullable Fate atRest(double[] paces) {
        try {
            Fate fate = new Attractor(system, paces).from(start);
            return fate != null && fate.course() == Course.RESTS ? fate : null;
        } catch (Rejection noRest) {
            return null;
        }
    }

    /** Those at which all species turn over alike at the start. */
    private double[] evenPaces() {
        double[] gross = system.local.at(PreciseVector.of(start)).grossRates();
        double[] paces = new double[system.size];
        for (int i = 0; i < system.index.species(); i++) {
            int[] populations = system.index.ofSpecies(i);
            double rate =
                    Arrays.stream(populations).mapToDouble(p -> gross[p]).max().orElseThrow();
            Arrays.stream(populations).forEach(p -> paces[p] = rate > 0 ? 1 / rate : 1);
        }
        return paces;
    }

    private static Rejection tooLong() {
        return Rejection.failed("the dynamics neither rest nor cycle for as long as they can be followed");
    }
}
