package org.trophic.engine.model.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.model.equilibrium.LogEquation.Phase;
import org.trophic.engine.numeric.Integrator;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.Switching;

/** Follows the dynamics from given biomasses until their fate is clear, looking at them each time that the time has doubled. */
final class Trajectory {
    /** Growth that reaches infinity in a finite time stops the integration at about this multiple of the start. */
    private static final double BLOWN_UP = 1e9;

    private static final int MAX_DOUBLINGS = 200;

    /** The work that may go into one trajectory, in explicit steps; but it is always enough for so many implicit ones. */
    private static final int MAX_STEPS = 120_000;

    private static final int MIN_IMPLICIT_STEPS = 3_000;

    /** In implicit steps: a quiet stretch that takes more is held up by swings too small to matter. */
    private static final int TOO_MANY_FOR_QUIET = 300;

    /** Each is as long as all before it. */
    final List<Stretch> stretches = new ArrayList<>();

    /** Null if the steps ran out while the dynamics neither rested nor cycled. */
    final @Nullable Fate fate;

    private final Switching method;
    private final Integrator path;
    private final double maxWork;

    /** A population that starts at 0 stays there. The first look is at {@code firstTime}. */
    Trajectory(Metacommunity system, double[] paces, double[] start, double firstTime) throws Rejection {
        LogEquation equation = new LogEquation(system, paces);
        double implicitCost = implicitCost(system);
        method = new Switching(equation, implicitCost);
        maxWork = Math.max(MAX_STEPS, MIN_IMPLICIT_STEPS * implicitCost);
        path = new Integrator(
                method, Arrays.stream(start).map(StrictMath::log).toArray(), 1e-3 * firstTime, Long.MAX_VALUE);
        double usual = Math.max(system.local.typicalBiomass(), Matrices.largestMagnitude(start));
        Rest rest = new Rest(system, equation);
        Cycles cycles = new Cycles(system, equation, stretches);
        Fate found = null;
        boolean advanced = true;
        boolean quiet = false;
        while (advanced && found == null && stretches.size() < MAX_DOUBLINGS) {
            double end = Math.scalb(firstTime, stretches.size());
            Stretch stretch = new Stretch(path.state(), end - path.time());
            double workBefore = method.work();
            advanced = advance(end, stretch);
            checkBelow(system, usual * (advanced ? Infeasibility.UNBOUNDED : BLOWN_UP), end());
            if (advanced) {
                stretches.forEach(earlier -> earlier.samples.clear());
                stretches.add(stretch);
            }
            quiet = stretch.isQuiet() && (quiet || method.work() - workBefore > TOO_MANY_FOR_QUIET * implicitCost);
            equation.enter(quiet ? Phase.QUIET : cycles.areWide() ? Phase.CYCLING : Phase.MOVING);
            method.keepImplicit(quiet);
            found = rest.after(stretch);
            found = found != null ? found : cycles.fate(!advanced);
        }
        fate = found;
    }

    double[] end() {
        return LogEquation.biomass(path.state());
    }

    /** In explicit steps. Both kinds go through all links and routes, and an implicit one also factors a dense matrix. */
    private static double implicitCost(Metacommunity system) {
        double terms = 10.0 * system.size
                + system.local.interactions().links().size()
                + system.local.interactions().others().size()
                + system.dispersal.end(system.size - 1);
        return 10 + (double) system.size * system.size * (1 + system.size / 200.0) / terms;
    }

    private boolean advance(double end, Stretch stretch) {
        for (double time = path.time(); time < end; time = path.time()) {
            if (method.work() > maxWork || !path.stepToward(end)) {
                return false;
            }
            stretch.add(path.state(), path.time() - time);
        }
        return true;
    }

    private static void checkBelow(Metacommunity system, double bound, double[] biomass) throws Rejection {
        for (int p = 0; p < biomass.length; p++) {
            if (biomass[p] > bound) {
                throw Infeasibility.unboundedGrowth(system.setup, p);
            }
        }
    }
}
