package org.trophic.engine.model.equilibrium;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.model.space.Routes;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.Stability;

/**
 * The equilibrium that the dynamics reach from a study's {@code initial} biomasses.
 *
 * <p>On the border between two outcomes, as when equal competitors start alike, rounding would pick the winner. So the
 * dynamics are followed twice, from either side of the start, and must end alike.
 */
final class Attractor {
    /** How far the two starts lie from the given one, relatively. Well above the error of the integration. */
    private static final double NUDGE = 1e-6;
    /** In the logarithm: two paths further apart than this have parted. */
    private static final double PARTED = 1e-2;
    /** The share of the fastest time scale for which immigrants have arrived in an empty patch when the integration starts. */
    private static final double HEAD_START = 1e-9;

    private static final double SAME_ROOT = 1e-12;

    private Attractor() {}

    static Equilibrium from(double[] initial, Metacommunity system, Isolation isolation) throws Rejection {
        double fastest = fastestRate(system, initial);
        double[] start = withFirstImmigrants(system, initial, HEAD_START / fastest);
        Trajectory one = new Trajectory(system, nudged(start, NUDGE), 1 / fastest);
        if (!one.rests()) {
            return circled(system, isolation);
        }
        Trajectory other = new Trajectory(system, nudged(start, -NUDGE), 1 / fastest);
        if (!one.endsLike(other)) {
            return saddle(system, one, other);
        }
        if (one.extinct().length > 0) {
            throw Infeasibility.extinction(system.setup, one.extinct());
        }
        PreciseVector root = new Newton(system).converge(one.end());
        if (root == null) {
            throw Rejection.failed("the rates are too far apart to find the equilibrium accurately");
        }
        Equilibrium reached = isBalancedIsolation(root, system, isolation)
                ? new Equilibrium(isolation.biomass(), true)
                : new Equilibrium(root, false);
        reached.checkAboveRounding(system);
        return reached;
    }

    private static double fastestRate(Metacommunity system, double[] initial) {
        double fastest =
                Matrices.largestMagnitude(system.jacobian(initial, null).high());
        return fastest > 0 ? fastest : 1;
    }

    /** An empty population has no logarithm, so it gets what arrives in a moment. */
    private static double[] withFirstImmigrants(Metacommunity system, double[] initial, double moment)
            throws Rejection {
        Routes routes = system.dispersal;
        BitSet absent = routes.colonised(initial);
        absent.flip(0, initial.length);
        if (!absent.isEmpty()) {
            throw Infeasibility.absence(system.setup, absent.stream().toArray());
        }
        double floor = new LogEquation(system).floor;
        double[] start = initial.clone();
        while (Arrays.stream(start).anyMatch(biomass -> biomass == 0)) {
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

    /** Dynamics that never rest circle an unstable equilibrium, which is then the result. */
    private static Equilibrium circled(Metacommunity system, Isolation isolation) throws Rejection {
        String reason = "the dynamics from 'initial' did not come to rest: they cycle, or settle too slowly to follow";
        Equilibrium found;
        try {
            found = Equilibrium.of(system, isolation);
        } catch (Rejection noneFound) {
            throw Rejection.failed(reason);
        }
        if (found.stability(system) != Stability.UNSTABLE) {
            throw Rejection.failed(reason + "; remove 'initial' to get the stable equilibrium that exists");
        }
        return found;
    }

    /** A start on the border leads to the unstable equilibrium at which the two paths part. */
    private static Equilibrium saddle(Metacommunity system, Trajectory one, Trajectory other) throws Rejection {
        int together = 0;
        while (together + 1 < Math.min(one.states.size(), other.states.size())
                && areClose(one.states.get(together + 1), other.states.get(together + 1))) {
            together++;
        }
        PreciseVector root = new Newton(system).converge(LogEquation.biomass(one.states.get(together)));
        Equilibrium saddle = root == null ? null : new Equilibrium(root, false);
        if (saddle == null || saddle.stability(system) != Stability.UNSTABLE) {
            throw Rejection.failed("'initial' lies on the border between two outcomes; move it to one side");
        }
        return saddle;
    }

    private static boolean areClose(double[] first, double[] second) {
        return IntStream.range(0, first.length).allMatch(p -> Math.abs(first[p] - second[p]) < PARTED);
    }

    /** Then the Jacobian keeps the exact symmetries that it has without {@code initial}. */
    private static boolean isBalancedIsolation(PreciseVector root, Metacommunity system, Isolation isolation) {
        return IntStream.range(0, root.size())
                        .allMatch(p -> Math.abs(isolation.biomass().high()[p] / root.high()[p] - 1) < SAME_ROOT)
                && system.dispersal.areBalanced(isolation.biomass());
    }
}
