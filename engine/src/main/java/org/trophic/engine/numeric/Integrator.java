package org.trophic.engine.numeric;

import org.jetbrains.annotations.ApiStatus;

/** Follows dy/dt = rates(y) in steps whose length keeps their error within bounds. */
@ApiStatus.Internal
public final class Integrator {
    /** A way to take one step. */
    public interface Method {
        Step attempt(double[] state, double length);
    }

    /** Where a step ends, whether its error was small enough, and how long the next attempt should be. */
    public record Step(double[] state, boolean accepted, double nextLength) {
        /** {@code error} is 1 at the most that is accepted, and grows with the given power of the length. */
        static Step judged(double[] state, double length, double error, int order) {
            double factor = Double.isNaN(error) ? 0 : 0.9 * StrictMath.pow(error, -1.0 / order);
            return new Step(state, error <= 1, length * Math.max(0.2, Math.min(5, factor)));
        }
    }

    private final Method method;
    private double[] state;
    private double time;
    private double length;
    private long attemptsLeft;

    public Integrator(Method method, double[] start, double firstLength, long maxAttempts) {
        this.method = method;
        state = start;
        length = firstLength;
        attemptsLeft = maxAttempts;
    }

    public double[] state() {
        return state;
    }

    public double time() {
        return time;
    }

    /** False if the attempts run out, or become too short to advance the time. */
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
        while (attemptsLeft-- > 0 && time + length != time) {
            boolean last = length >= end - time;
            Step step = method.attempt(state, last ? end - time : length);
            if (step.accepted) {
                state = step.state;
                time = last ? end : time + length;
                length = last ? length : step.nextLength;
                return true;
            }
            length = step.nextLength;
        }
        return false;
    }

    /** {@code base} + {@code factor} · Σ weight · stage. */
    static double[] combine(double[] base, double[] weights, double factor, double[][] stages) {
        double[] sum = base.clone();
        for (int stage = 0; stage < weights.length; stage++) {
            for (int p = 0; p < sum.length; p++) {
                sum[p] += factor * weights[stage] * stages[stage][p];
            }
        }
        return sum;
    }
}
