package org.trophic.engine.numeric;

import java.util.Arrays;
import org.jetbrains.annotations.ApiStatus;

/**
 * Iterative refinement, shared by every solver: an approximate solve of the residual, which is computed in double-double
 * precision, is added to the solution until it no longer matters. Several problems can be refined side by side, as lanes.
 *
 * @param errors each lane's last correction, relative to the solution; NaN if the lane did not converge
 */
@ApiStatus.Internal
public record Refinement(double[] errors, int[] steps) {
    public static final double TOLERANCE = 1e-12;
    private static final int MAX_STEPS = 30;
    private static final int MAX_STALLS = 3;

    public interface Problem {
        /** Corrects the active lanes alone, so that no result depends on its neighbours, and gives the corrections' sizes. */
        double[] correct(boolean[] active);

        /** How many times smaller than usual the correction must be, because a result is a sum that nearly cancels. */
        default double tightening(int lane) {
            return 1;
        }
    }

    public static Refinement of(Problem problem, boolean[] wanted) {
        int lanes = wanted.length;
        boolean[] active = wanted.clone();
        Refinement outcome = new Refinement(new double[lanes], new int[lanes]);
        double[] best = new double[lanes];
        int[] stalls = new int[lanes];
        Arrays.fill(outcome.errors, Double.NaN);
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        boolean anyActive = true;
        for (int step = 1; anyActive && step <= MAX_STEPS; step++) {
            double[] sizes = problem.correct(active);
            anyActive = false;
            for (int lane = 0; lane < lanes; lane++) {
                if (!active[lane]) {
                    continue;
                }
                outcome.steps[lane] = step;
                if (sizes[lane] <= TOLERANCE && sizes[lane] * problem.tightening(lane) <= TOLERANCE) {
                    outcome.errors[lane] = sizes[lane];
                    active[lane] = false;
                } else if (sizes[lane] < best[lane] / 2) {
                    best[lane] = sizes[lane];
                } else {
                    active[lane] = ++stalls[lane] < MAX_STALLS;
                }
                anyActive |= active[lane];
            }
        }
        return outcome;
    }

    public static Refinement of(Problem single) {
        return of(single, new boolean[] {true});
    }

    public boolean converged(int lane) {
        return !Double.isNaN(errors[lane]);
    }
}
