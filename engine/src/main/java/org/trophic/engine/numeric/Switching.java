package org.trophic.engine.numeric;

import org.jetbrains.annotations.ApiStatus;

/**
 * Takes explicit steps while they are the cheaper way through time, as on cycles, and implicit ones otherwise, as near rest.
 * Now and then it tries an implicit step that is long enough to pay, and keeps to those while they stay so long.
 */
@ApiStatus.Internal
public final class Switching implements Integrator.Method {
    /** The share of the work that goes into trials. */
    private static final double TRIALS = 0.1;

    /** The first few must damp the errors that explicit steps leave in the fastest modes. */
    private static final int TRIAL_STEPS = 4;

    public interface Equation extends Rosenbrock.Equation {
        /** The rates in plain doubles. An explicit step is too short for their rounding to matter. */
        double[] roughRates(double[] state);
    }

    private final Integrator.Method explicit;
    private final Integrator.Method implicit;
    private final double implicitCost;
    private boolean stiff;

    /** That of the last explicit step. */
    private double explicitLength;

    private double work;
    private double nextTrial;
    private double trialEnd;

    /** {@code implicitCost} is that of an implicit step, in explicit ones. */
    public Switching(Equation equation, double implicitCost) {
        explicit = new DormandPrince(equation);
        implicit = new Rosenbrock(equation);
        this.implicitCost = implicitCost;
        nextTrial = implicitCost / TRIALS;
    }

    /** So far, in explicit steps. */
    public double work() {
        return work;
    }

    /** While this holds, only implicit steps are taken. */
    public void keepImplicit(boolean kept) {
        stiff |= kept;
        trialEnd = kept ? Double.POSITIVE_INFINITY : Math.min(trialEnd, work);
    }

    @Override
    public Integrator.Step attempt(double[] state, double length) {
        Integrator.Step step = (stiff ? implicit : explicit).attempt(state, length);
        work += stiff ? implicitCost : 1;
        if (stiff && work >= trialEnd && step.nextLength() < implicitCost * explicitLength / 2) {
            stiff = false;
            nextTrial = work + TRIAL_STEPS * implicitCost / TRIALS;
            return new Integrator.Step(step.state(), step.accepted(), Math.min(step.nextLength(), explicitLength));
        }
        if (!stiff && step.accepted() && work >= nextTrial) {
            stiff = true;
            explicitLength = length;
            trialEnd = work + TRIAL_STEPS * implicitCost;
            return new Integrator.Step(step.state(), true, implicitCost * length);
        }
        return step;
    }
}
