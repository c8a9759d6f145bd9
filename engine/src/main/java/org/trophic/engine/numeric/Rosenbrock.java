package org.trophic.engine.numeric;

import static org.trophic.engine.numeric.Integrator.combine;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jetbrains.annotations.ApiStatus;

/** For stiff equations: the Rosenbrock method of order 4(3) with the coefficients of Shampine (1982). */
@ApiStatus.Internal
public final class Rosenbrock implements Integrator.Method {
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

    public Rosenbrock(Equation equation) {
        this.equation = equation;
    }

    @Override
    public Integrator.Step attempt(double[] state, double length) {
        double[][] stages = stages(state, length);
        double[] next = combine(state, WEIGHTS, 1, stages);
        double error = equation.errorSize(state, next, combine(new double[next.length], ERROR_WEIGHTS, 1, stages));
        return Integrator.Step.judged(next, length, error, 4);
    }

    private double[][] stages(double[] state, double length) {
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
}
