package org.trophic.engine.model.equilibrium;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.model.space.Routes;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.Stability;
import org.trophic.engine.setup.Survivors;

/**
 * Where the dynamics lead from given biomasses.
 *
 * <p>On the border between two outcomes, as when equal competitors start alike, rounding would pick the winner. So the
 * dynamics are followed twice, from either side of the start, and must end alike.
 */
final class Attractor {
    /** How far the two starts lie from the given one, relatively. Well above the error of the integration. */
    private static final double NUDGE = 1e-6;
    /** Likewise, from an unstable equilibrium that they have not left by themselves. */
    private static final double PUSH = 2e-3;

    private static final int MAX_PUSHES = 3;

    /** In the logarithm: two paths further apart than this have parted. */
    private static final double PARTED = 1e-2;
    /** The share of the fastest time scale for which immigrants have arrived in an empty patch when the integration starts. */
    private static final double HEAD_START = 1e-9;

    private static final double SAME_ROOT = 1e-9;

    private Attractor() {}

    /** Throws if a population dies out and the study does not allow that. */
    static Fate from(double[] initial, Metacommunity system) throws Rejection {
        int[] absent = new Survivors(system.size, system.dispersal.colonised(initial)).extinct();
        if (absent.length > 0 && !system.setup.allowsExtinctions()) {
            throw Infeasibility.absence(system.setup, absent);
        }
        Fate fate = withExtinctions(initial, system);
        Survivors survivors = fate.survivors();
        if (survivors != null && !survivors.areAll() && !system.setup.allowsExtinctions()) {
            throw Infeasibility.extinction(system.setup, survivors.extinct());
        }
        if (fate.equilibrium() != null && !system.setup.allowsExtinctions()) {
            fate.equilibrium().checkAboveRounding(system);
        }
        return fate;
    }

    static Fate withExtinctions(double[] initial, Metacommunity system) throws Rejection {
        double fastest = fastestRate(system, initial);
        double[] start = withFirstImmigrants(system, initial, HEAD_START / fastest);
        double nudge = NUDGE;
        Trajectory one = new Trajectory(system, nudged(start, nudge), 1 / fastest);
        // Long implicit steps damp even what grows, as long as it is below their tolerance.
        for (int push = 0; push < MAX_PUSHES && one.fate != null && one.fate.course() == Course.POISED; push++) {
            start = one.end();
            nudge = PUSH;
            one = new Trajectory(system, nudged(start, nudge), 1 / fastest);
        }
        if (one.fate == null) {
            throw Rejection.failed("the dynamics neither rest nor cycle for as long as they can be followed");
        }
        if (one.fate.course() != Course.RESTS) {
            return one.fate;
        }
        Trajectory other = new Trajectory(system, nudged(start, -nudge), 1 / fastest);
        return other.fate != null && endAlike(one.fate, other.fate) ? one.fate : saddle(system, one, other);
    }

    private static boolean endAlike(Fate one, Fate other) {
        if (one.equilibrium() == null || other.equilibrium() == null || other.course() != Course.RESTS) {
            return false;
        }
        double[] own = one.equilibrium().biomass().high();
        double[] others = other.equilibrium().biomass().high();
        return IntStream.range(0, own.length).allMatch(p -> Math.abs(own[p] - others[p]) <= SAME_ROOT * own[p]);
    }

    private static double fastestRate(Metacommunity system, double[] initial) {
        double fastest =
                Matrices.largestMagnitude(system.jacobian(initial, null).high());
        return fastest > 0 ? fastest : 1;
    }

    /** An empty population has no logarithm, so it gets what arrives in a moment. */
    private static double[] withFirstImmigrants(Metacommunity system, double[] initial, double moment) {
        Routes routes = system.dispersal;
        BitSet colonised = routes.colonised(initial);
        double floor = new LogEquation(system).floor;
        double[] start = initial.clone();
        while (colonised.stream().anyMatch(p -> start[p] == 0)) {
            double[] before = start.clone();
            for (int p = 0; p < start.length; p++) {
                for (int connection = routes.start(p); before[p] == 0 && connection < routes.end(p); connection++) {
                    double source = before[routes.partner(connection)];
                    start[p] +=
                            source == 0 ? 0 : floor + moment * system.pace(p) * routes.arriving(connection) * source;
                }
            }
        }
        return start;
    }

    /** In a direction that shares no symmetry with any landscape. */
    private static double[] nudged(double[] start, double size) {
        return IntStream.range(0, start.length)
                .mapToDouble(p -> start[p] * (1 + size * StrictMath.cos((1.0 + p) * (2 + p))))
                .toArray();
    }

    /** A start on the border leads to the unstable equilibrium at which the two paths part. */
    private static Fate saddle(Metacommunity system, Trajectory one, Trajectory other) throws Rejection {
        int together = 0;
        while (together + 1 < Math.min(one.stretches.size(), other.stretches.size())
                && areClose(
                        one.stretches.get(together + 1).end(),
                        other.stretches.get(together + 1).end())) {
            together++;
        }
        double[] parting = LogEquation.biomass(one.stretches.get(together).end());
        PreciseVector root = new Newton(system).converge(parting);
        Equilibrium saddle = root == null ? null : new Equilibrium(root, false);
        boolean found = saddle != null && saddle.stability(system) == Stability.UNSTABLE;
        if (!found && !system.setup.allowsExtinctions()) {
            throw Rejection.failed("the start lies on the border between two outcomes; move 'initial' to one side");
        }
        return new Fate(
                Course.POISED,
                found ? saddle : null,
                null,
                "the dynamics start on the border between two outcomes, so the least change decides; move 'initial' to one side");
    }

    private static boolean areClose(double[] first, double[] second) {
        return IntStream.range(0, first.length).noneMatch(p -> Math.abs(first[p] - second[p]) >= PARTED);
    }
}
