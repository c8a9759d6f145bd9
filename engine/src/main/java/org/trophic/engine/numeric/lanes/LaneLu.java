package org.trophic.engine.numeric.lanes;

import java.util.Arrays;
import org.trophic.engine.numeric.LaneMath;

/** Carries out an {@link Elimination}. Without pivoting it can be far off, so every caller checks its result. */
public final class LaneLu {
    private final Elimination plan;
    private final double[][] factors;

    public LaneLu(Elimination plan, int lanes) {
        this.plan = plan;
        factors = new double[plan.origins.length][lanes];
    }

    /** Here and below, arrays are indexed by entry, then by lane. */
    public void factor(double[][] sources) {
        for (Elimination.Step step : plan.factoring) {
            double[] target = factors[step.target()];
            int[] origins = plan.origins[step.target()];
            if (origins.length == 0) {
                Arrays.fill(target, 0);
            } else {
                LaneMath.copy(target, sources[origins[0]]);
            }
            for (int i = 1; i < origins.length; i++) {
                LaneMath.add(target, sources[origins[i]]);
            }
            LaneMath.subtractProducts(target, factors, step.left(), factors, step.right());
            if (step.pivot() == step.target()) {
                LaneMath.invert(target);
            } else if (step.pivot() >= 0) {
                LaneMath.multiply(target, factors[step.pivot()]);
            }
        }
    }

    /** Turns the right side into the solution. */
    public void solve(double[][] unknowns) {
        for (Elimination.Step step : plan.solving) {
            LaneMath.subtractProducts(unknowns[step.target()], factors, step.left(), unknowns, step.right());
            if (step.pivot() >= 0) {
                LaneMath.multiply(unknowns[step.target()], factors[step.pivot()]);
            }
        }
    }

    double[] inversePivot(int unknown) {
        return factors[plan.pivots[unknown]];
    }
}
