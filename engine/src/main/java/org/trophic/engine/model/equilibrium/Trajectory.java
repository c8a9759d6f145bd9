package org.trophic.engine.model.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.Rosenbrock;

/** Follows the dynamics from given biomasses until their fate is clear, looking at them each time that the time has doubled. */
final class Trajectory {
    /** Growth that reaches infinity in a finite time stops the integration at about this multiple of the start. */
    private static final double BLOWN_UP = 1e9;

    private static final int MAX_DOUBLINGS = 200;
    private static final int MAX_STEPS = Integer.getInteger("steps", 30_000);
    private static final int MIN_STEPS = 5_000;

    /** In steps × populations³. */
    private static final double MAX_WORK = 2e11;

    /** Each is as long as all before it. */
    final List<Stretch> stretches = new ArrayList<>();

    /** Null if the steps ran out while the dynamics neither rested nor cycled. */
    final @Nullable Fate fate;

    /** A population that starts at 0 stays there. The first look is at {@code firstTime}. */
    Trajectory(Metacommunity system, double[] start, double firstTime) throws Rejection {
        LogEquation equation = new LogEquation(system);
        long steps = (long) Math.max(MIN_STEPS, Math.min(MAX_STEPS, MAX_WORK / Math.pow(system.size, 3)));
        Rosenbrock path = new Rosenbrock(
                equation, Arrays.stream(start).map(StrictMath::log).toArray(), 1e-3 * firstTime, steps);
        double usual = Math.max(system.local.typicalBiomass(), Matrices.largestMagnitude(start));
        Rest rest = new Rest(system, equation);
        Cycles cycles = new Cycles(system, equation, stretches);
        Fate found = null;
        boolean advanced = true;
        while (advanced && found == null && stretches.size() < MAX_DOUBLINGS) {
            Stretch stretch = new Stretch(path.state());
            advanced = advance(path, Math.scalb(firstTime, stretches.size()), stretch);
            checkBelow(
                    system,
                    usual * (advanced ? Infeasibility.UNBOUNDED : BLOWN_UP),
                    LogEquation.biomass(stretch.end()));
            if (advanced) {
                stretches.add(stretch);
            }
            found = rest.after(stretch);
            found = found != null ? found : cycles.fate(!advanced);
        }
        fate = found;
    }

    private static boolean advance(Rosenbrock path, double end, Stretch stretch) {
        for (double time = path.time(); time < end; time = path.time()) {
            if (!path.stepToward(end)) {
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
