package org.trophic.engine.numeric;

import static org.trophic.engine.numeric.Integrator.combine;

import java.util.Arrays;

/** For equations that are not stiff: the explicit method of order 5(4) of Dormand and Prince (1980). */
final class DormandPrince implements Integrator.Method {
    /** How each stage draws on those before it. The last stage is taken at the step's end. */
    private static final double[][] COUPLINGS = {
        {},
        {1.0 / 5},
        {3.0 / 40, 9.0 / 40},
        {44.0 / 45, -56.0 / 15, 32.0 / 9},
        {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
        {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
        {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}
    };

    private static final double[] ERROR_WEIGHTS = {
        71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40
    };

    /** Steps are stable up to 3.3, but near that limit they keep up small swings that the equation itself would damp. */
    private static final double MAX_RATE_TIMES_LENGTH = 1.5;

    private final Switching.Equation equation;

    /** The last accepted end, whose rates serve the next step too. */
    private double[] known = {};

    private double[] knownRates = {};

    DormandPrince(Switching.Equation equation) {
        this.equation = equation;
    }

    @Override
    public Integrator.Step attempt(double[] state, double length) {
        double[][] stages = new double[COUPLINGS.length][];
        stages[0] = Arrays.equals(state, known) ? knownRates : equation.roughRates(state);
        double[] next = state;
        double[] before = state;
        for (int stage = 1; stage < stages.length; stage++) {
            before = next;
            next = combine(state, COUPLINGS[stage], length, stages);
            stages[stage] = equation.roughRates(next);
        }
        double error = equation.errorSize(state, next, combine(new double[next.length], ERROR_WEIGHTS, length, stages));
        Integrator.Step step = Integrator.Step.judged(next, length, error, 5);
        known = step.accepted() ? next : state;
        knownRates = stages[step.accepted() ? stages.length - 1 : 0];
        // The last two stages are taken at the same time, so they show the fastest rate (Hairer and Wanner 1996).
        double calm = MAX_RATE_TIMES_LENGTH * distance(next, before) / distance(stages[6], stages[5]);
        return calm > 0 && calm < step.nextLength()
                ? new Integrator.Step(next, step.accepted(), Math.max(calm, step.nextLength() / 5))
                : step;
    }

    /** Leaves out entries that are not finite. */
    private static double distance(double[] first, double[] second) {
        double largest = 0;
        for (int p = 0; p < first.length; p++) {
            double gap = Math.abs(first[p] - second[p]);
            largest = gap > largest ? gap : largest;
        }
        return largest;
    }
}
