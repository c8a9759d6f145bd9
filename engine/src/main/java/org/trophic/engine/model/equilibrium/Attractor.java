package org.trophic.engine.model.equilibrium;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.model.space.Routes;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.Stability;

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

    private final Metacommunity system;
    private final double[] paces;

    /** Other {@code paces} than the system's change the way, but no equilibrium. Stability is always judged by the true ones. */
    Attractor(Metacommunity system, double[] paces) {
        this.system = system;
        this.paces = paces;
    }

    /** Null if the dynamics neither rest nor cycle for as long as they can be followed. */
    @Nullable
    Fate from(double[] initial) throws Rejection {
        double[] gross = system.local.at(PreciseVector.of(initial)).grossRates();
        double moment = 1
                / IntStream.range(0, gross.length)
                        .mapToDouble(p -> paces[p] * (gross[p] + system.dispersal.emigration(p)))
                        .filter(rate -> rate > 0)
                        .max()
                        .orElse(1);
        double[] start = withFirstImmigrants(initial, HEAD_START * moment);
        double nudge = NUDGE;
        Trajectory one = follow(nudged(start, nudge), moment);
        // Long implicit steps damp even what grows, as long as it is below their tolerance.
        for (int push = 0; push < MAX_PUSHES && one.fate != null && one.fate.course() == Course.POISED; push++) {
            start = one.end();
            nudge = PUSH;
            one = follow(nudged(start, nudge), moment);
        }
        if (one.fate == null || one.fate.course() != Course.RESTS) {
            return one.fate;
        }
        Trajectory other = follow(nudged(start, -nudge), moment);
        if (other.fate == null) {
            return null;
        }
        return endAlike(one.fate, other.fate) ? one.fate : saddle(one, other);
    }

    /** A late invasion brings swings that are short beside the time gone by, so one more trajectory starts its clock there. */
    private Trajectory follow(double[] start, double moment) throws Rejection {
        Trajectory first = new Trajectory(system, paces, start, moment);
        return first.fate != null ? first : new Trajectory(system, paces, first.end(), moment);
    }

    private static boolean endAlike(Fate one, Fate other) {
        if (one.equilibrium() == null || other.equilibrium() == null || other.course() != Course.RESTS) {
            return false;
        }
        double[] own = one.equilibrium().biomass().high();
        double[] others = other.equilibrium().biomass().high();
        return IntStream.range(0, own.length).allMatch(p -> Math.abs(own[p] - others[p]) <= SAME_ROOT * own[p]);
    }

    /** An empty population has no logarithm, so it gets what arrives in a moment. */
    private double[] withFirstImmigrants(double[] initial, double moment) {
        Routes routes = system.dispersal;
        BitSet colonised = routes.colonised(initial);
        double floor = new LogEquation(system, paces).floor;
        double[] start = initial.clone();
        while (colonised.stream().anyMatch(p -> start[p] == 0)) {
            double[] before = start.clone();
            for (int p = 0; p < start.length; p++) {
                for (int connection = routes.start(p); before[p] == 0 && connection < routes.end(p); connection++) {
                    double source = before[routes.partner(connection)];
                    start[p] += source == 0 ? 0 : floor + moment * paces[p] * routes.arriving(connection) * source;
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
    private Fate saddle(Trajectory one, Trajectory other) throws Rejection {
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
