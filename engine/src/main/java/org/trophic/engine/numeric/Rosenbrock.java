package org.trophic.engine.numeric;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jetbrains.annotations.ApiStatus;

/** A stiff, adaptive integrator: the Rosenbrock method of order 4(3) with the coefficients of Shampine (1982). */
@ApiStatus.Internal
public final class Rosenbrock {
    private static final double GAMMA = 0.5;
    /** Where each stage evaluates the rates, how it draws on those before it, and its weights in the step and the error. */
    private static final double[][] POINTS = {{}, {2}, {48.0 / 25, 6.0 / 25}, {48.0 / 25, 6.0 / 25}};

    private static final double[][] COUPLINGS = {{}, {-8}, {372.0 / 25, 12.0 / 5}, {-112.0 / 125, -54.0 / 125, -2.0 / 5}
    };
    private static final double[] WEIGHTS = {19.0 / 9, 0.5, 25.0 / 108, 125.0 / 108};
    private static final double[] ERROR_WEIGHTS = {17.0 / 54, 7.0 / 36, 0, 125.0 / 108};

    /** dy/dt = rates(y), with the Jacobian J. */
    public interface Equation {
        double[] rates(double[] state);

        /** Solves (I / {@code span} − J) x = b for any b. */
        UnaryOperator<double[]> implicitSolver(double[] state, double span);

        /** The size of a step's errors, where 1 is the most that is accepted. */
        double errorSize(double[] before, double[] after, double[] errors);
    }

    private final Equation equation;
    private double[] state;
    private double time;
    private double step;
    private long stepsLeft;

    public Rosenbrock(Equation equation, double[] start, double firstStep, long maxSteps) {
        this.equation = equation;
        state = start;
        step = firstStep;
        stepsLeft = maxSteps;
    }

    public double[] state() {
        return state;
    }

    public double time() {
        return time;
    }

    /** False if the steps run out, or become too short to advance the time. */
    public boolean advanceTo(double end) {
        while (time < end) {
            if (!stepToward(end)) {
                return false;
            }
        }
        return true;
    }

    /** Takes one step, which does not pass {@code end}. Fails as {@link #advanceTo} does. */
    public boolean stepToward(double end) {
        while (stepsLeft-- > 0 && time + step != time) {
            boolean last = step >= end - time;
            double length = last ? end - time : step;
            double[][] stages = stages(length);
            double[] next = combine(state, WEIGHTS, 1, stages);
            double error = equation.errorSize(state, next, combine(new double[next.length], ERROR_WEIGHTS, 1, stages));
            if (!last || !(error <= 1)) {
                step = length
                        * (Double.isNaN(error) ? 0.2 : Math.max(0.2, Math.min(5, 0.9 / Math.sqrt(Math.sqrt(error)))));
            }
            if (error <= 1) {
                state = next;
                time = last ? end : time + length;
                return true;
            }
        }
        return false;
    }

    private double[][] stages(double length) {
        UnaryOperator<double[]> solve = equation.implicitSolver(state, GAMMA * length);
        double[][] stages = new double[WEIGHTS.length][];
        double[] rates = equation.rates(state);
        for (int stage = 0; stage < stages.length; stage++) {
            if (stage > 0 && !Arrays.equals(POINTS[stage], POINTS[stage - 1])) {
                rates = equation.rates(combine(state, POINTS[stage], 1, stages));
            }
            stages[stage] = solve.apply(combine(rates, COUPLINGS[stage], 1 / length, stages));
        }
        return stages;
    }

    private static double[] combine(double[] base, double[] weights, double factor, double[][] stages) {
        double[] sum = base.clone();
        for (int stage = 0; stage < weights.length; stage++) {
            for (int p = 0; p < sum.length; p++) {
                sum[p] += factor * weights[stage] * stages[stage][p];
            }
        }
        return sum;
    }
}
