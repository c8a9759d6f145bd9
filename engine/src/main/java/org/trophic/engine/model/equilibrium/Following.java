package org.trophic.engine.model.equilibrium;

import static java.util.Objects.requireNonNullElse;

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
        Fate even = tried(evenPaces());
        if (even == null || even.course() != Course.RESTS) {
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
                : tried(Arrays.stream(truePaces).map(pace -> 1).toArray());
        if (unpaced != null && unpaced.course() == Course.RESTS) {
            return unpaced;
        }
        Fate fate = new Attractor(system, truePaces).from(start);
        if (fate != null && (fate.course() != Course.CYCLES || fate.survivors() != null)) {
            return fate;
        }
        Fate even = tried(evenPaces());
        if (even != null && even.course() == Course.RESTS) {
            return even;
        }
        if (fate == null && even == null && unpaced == null) {
            throw tooLong();
        }
        return requireNonNullElse(
                fate,
                new Fate(
                        Course.CYCLES,
                        null,
                        null,
                        "no stable equilibrium was found: the dynamics swing too long to be followed, and with more even paces they"
                                + " end in cycles or at one that is not stable"));
    }

    private @Nullable Fate tried(double[] paces) {
        try {
            return new Attractor(system, paces).from(start);
        } catch (Rejection onlyAtThesePaces) {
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
