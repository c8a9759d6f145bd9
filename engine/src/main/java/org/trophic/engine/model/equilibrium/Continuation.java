package org.trophic.engine.model.equilibrium;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseVector;

/**
 * The back-up for Newton's method. With an inflow from outside no population can vanish, so the dynamics settle at positive
 * biomasses. That equilibrium is followed as the inflow is turned off, and a population that fades with it dies out.
 */
final class Continuation {
    private static final double FIRST_INFLOW = 1e-2;
    private static final double LAST_INFLOW = 1e-32;
    private static final double BOLDEST_CUT = 1e-8;
    private static final double GENTLEST_CUT = 0.7;
    private static final double SETTLED = 0.02;

    private static final int MAX_CORRECTIONS = 6;
    private static final int MAX_STEPS = 5_000;

    private final Metacommunity system;
    private final Newton newton;
    private final double typicalRate;
    private final double typicalBiomass;
    private int steps;

    Continuation(Metacommunity system) {
        this.system = system;
        newton = new Newton(system);
        typicalRate = system.local.typicalRate();
        typicalBiomass = system.local.typicalBiomass();
    }

    PreciseVector follow() throws Rejection {
        double[] biomass = new double[system.size];
        Arrays.fill(biomass, typicalBiomass);
        double inflow = FIRST_INFLOW;
        biomass = settle(biomass, inflow);
        double cut = 0.1;
        while (true) {
            double[] next = correct(biomass, inflow * cut);
            if (next == null && cut < GENTLEST_CUT) {
                cut = Math.sqrt(cut);
                continue;
            }
            // The equilibrium has vanished in a fold, so let the dynamics find the next one.
            if (next == null) {
                next = settle(biomass, inflow * cut);
            }
            inflow *= cut;
            int[] fading = fading(biomass, next, cut);
            PreciseVector root = fading.length == 0 ? newton.converge(next) : null;
            if (root != null) {
                return root;
            }
            if (inflow < LAST_INFLOW) {
                throw fading.length > 0
                        ? Infeasibility.extinction(system.setup, fading)
                        : Rejection.failed(
                                "the equilibrium is not unique, or the rates are too far apart to find it accurately");
            }
            biomass = next;
            cut = Math.max(BOLDEST_CUT, cut * cut);
        }
    }

    /** A doomed population shrinks in step with the inflow, or with its square root on the edge of coexistence. */
    private static int[] fading(double[] before, double[] after, double cut) {
        double threshold = Math.sqrt(Math.sqrt(cut));
        return IntStream.range(0, before.length)
                .filter(p -> after[p] < threshold * before[p])
                .toArray();
    }

    private double @Nullable [] correct(double[] start, double inflow) throws Rejection {
        double[] biomass = start;
        for (int correction = 0; correction < MAX_CORRECTIONS; correction++) {
            double[] relative = step(biomass, inflow, 0);
            if (!Arrays.stream(relative).allMatch(change -> change > -1 && change < 10)) {
                return null;
            }
            biomass = changed(biomass, relative);
            if (Matrices.largestMagnitude(relative) < SETTLED) {
                return biomass;
            }
        }
        return null;
    }

    /** Follows the dynamics with ever longer implicit steps (pseudo-transient continuation). */
    private double[] settle(double[] start, double inflow) throws Rejection {
        double[] biomass = start;
        double inertia = 4 * typicalRate;
        while (true) {
            double[] relative = step(biomass, inflow, inertia);
            double change = Matrices.largestMagnitude(relative);
            if (!(change < 0.8)) {
                inertia *= 4;
                continue;
            }
            biomass = changed(biomass, relative);
            for (int p = 0; p < biomass.length; p++) {
                if (biomass[p] > Infeasibility.UNBOUNDED * typicalBiomass) {
                    throw Infeasibility.unboundedGrowth(system.setup, p);
                }
            }
            double[] settled = change < SETTLED && inertia < typicalRate / 4 ? correct(biomass, inflow) : null;
            if (settled != null) {
                return settled;
            }
            inertia /= change < 0.3 ? 2 : 1;
        }
    }

    private double[] step(double[] biomass, double inflow, double inertia) throws Rejection {
        if (++steps > MAX_STEPS) {
            throw Rejection.failed("the biomasses did not settle at an equilibrium within " + MAX_STEPS + " steps");
        }
        return newton.step(biomass, inflow * typicalRate * typicalBiomass, inertia);
    }

    private static double[] changed(double[] biomass, double[] relative) {
        double[] changed = new double[biomass.length];
        Arrays.setAll(changed, p -> biomass[p] * (1 + relative[p]));
        return changed;
    }
}
