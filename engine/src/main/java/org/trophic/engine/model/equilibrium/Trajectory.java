package org.trophic.engine.model.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.Rosenbrock;
import org.trophic.engine.numeric.Stability;

/** Follows the dynamics from given biomasses until they rest, looking at them each time that the time has doubled. */
final class Trajectory {
    /** A relative step of Newton's method below this means that an equilibrium is at hand. */
    private static final double NEAR = 1e-4;
    /** Times the floor of the {@link LogEquation}: a population that rests below this lives on the inflow alone. */
    private static final double EXTINCT = 1e100;
    /** Growth that reaches infinity in a finite time stops the integration at about this multiple of the start. */
    private static final double BLOWN_UP = 1e9;

    private static final int MAX_DOUBLINGS = 200;
    private static final int MAX_STEPS = 200_000;
    private static final int MIN_STEPS = 3_000;
    /** In steps × populations³. */
    private static final double MAX_WORK = 2e10;

    /** The logarithms of the biomasses at each look. */
    final List<double[]> states = new ArrayList<>();

    private final Metacommunity system;
    private final LogEquation equation;
    private final boolean rests;

    /** {@code start} is positive. The first look is at {@code firstTime}. */
    Trajectory(Metacommunity system, double[] start, double firstTime) throws Rejection {
        this.system = system;
        equation = new LogEquation(system);
        long steps = (long) Math.max(MIN_STEPS, Math.min(MAX_STEPS, MAX_WORK / Math.pow(system.size, 3)));
        Rosenbrock path = new Rosenbrock(
                equation, Arrays.stream(start).map(StrictMath::log).toArray(), 1e-3 * firstTime, steps);
        double usual = Math.max(system.local.typicalBiomass(), Matrices.largestMagnitude(start));
        boolean advanced = true;
        boolean resting = false;
        while (advanced && !resting && states.size() < MAX_DOUBLINGS) {
            advanced = path.advanceTo(Math.scalb(firstTime, states.size()));
            states.add(path.state());
            double[] biomass = end();
            checkBelow(usual * (advanced ? Infeasibility.UNBOUNDED : BLOWN_UP), biomass);
            resting = isAtRest(biomass);
        }
        rests = resting;
    }

    /** False if the dynamics still moved, or sat on an unstable equilibrium, when the steps ran out. */
    boolean rests() {
        return rests;
    }

    double[] end() {
        return LogEquation.biomass(states.get(states.size() - 1));
    }

    int[] extinct() {
        double[] biomass = end();
        return IntStream.range(0, biomass.length)
                .filter(p -> !survives(biomass[p]))
                .toArray();
    }

    /** Whether both rest at one equilibrium. */
    boolean endsLike(Trajectory other) {
        double[] own = end();
        double[] others = other.end();
        return rests
                && other.rests
                && IntStream.range(0, own.length)
                        .allMatch(p -> !(survives(own[p]) || survives(others[p]))
                                || Math.abs(own[p] / others[p] - 1) < 10 * NEAR);
    }

    private boolean survives(double biomass) {
        return biomass > EXTINCT * equation.floor;
    }

    private void checkBelow(double bound, double[] biomass) throws Rejection {
        for (int p = 0; p < biomass.length; p++) {
            if (biomass[p] > bound) {
                throw Infeasibility.unboundedGrowth(system.setup, p);
            }
        }
    }

    /** Slow change proves nothing where paces differ by decades, so this asks how far away the equilibrium is. */
    private boolean isAtRest(double[] biomass) {
        if (!(Matrices.largestMagnitude(new Newton(system).step(biomass, equation.inflow, 0)) < NEAR)) {
            return false;
        }
        // The others cannot invade, or the inflow would not hold them at rest.
        int[] survivors = IntStream.range(0, biomass.length)
                .filter(p -> survives(biomass[p]))
                .toArray();
        return survivors.length == 0
                || Stability.of(
                                system.jacobian(biomass, null).block(survivors),
                                Arrays.stream(survivors)
                                        .mapToDouble(p -> biomass[p] * system.pace(p))
                                        .toArray())
                        != Stability.UNSTABLE;
    }
}
