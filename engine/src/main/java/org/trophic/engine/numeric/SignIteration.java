package org.trophic.engine.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Newton's iteration A ← (cA + (cA)<sup>-1</sup>)/2 for the matrix sign function, wholly in double-double precision.
 *
 * <p>It tends to -I exactly when A is stable, and the same steps solve the Lyapunov equation (Roberts 1980). It costs
 * O(n³) with a large constant, and copes with rates so far apart that a Schur form in doubles loses the slow ones.
 */
public final class SignIteration {
    /** Above this size the iteration takes minutes, and its stored inverses hundreds of megabytes. */
    public static final int MAX_SIZE = 600;

    /** Each step doubles an eigenvalue's angle to the imaginary axis, so this resolves angles down to about 1e-19. */
    private static final int MAX_STEPS = 70;

    private static final double SETTLED = 1e-13;
    private static final int POWER_STEPS = 8;

    private record Step(double scale, PreciseMatrix inverse) {}

    private final List<Step> steps;

    private final Stability stability;

    private SignIteration(List<Step> steps, Stability stability) {
        this.steps = steps;
        this.stability = stability;
    }

    /** Null unless the matrix is stable. An eigenvalue that cannot be told from the imaginary axis counts as on it. */
    public static @Nullable SignIteration ofStable(PreciseMatrix matrix) {
        SignIteration iteration = of(matrix);
        return iteration.stability == Stability.STABLE ? iteration : null;
    }

    /** Undecided if an eigenvalue cannot be told from the imaginary axis. */
    public static Stability stability(PreciseMatrix matrix) {
        return of(matrix).stability;
    }

    private static SignIteration of(PreciseMatrix matrix) {
        List<Step> steps = new ArrayList<>();
        PreciseMatrix current = matrix;
        while (steps.size() < MAX_STEPS) {
            PreciseMatrix inverse = current.inverse();
            if (inverse == null) {
                break;
            }
            double balance = Math.sqrt(spectralRadius(inverse.high()) / spectralRadius(current.high()));
            double scale = balance > 0.5 && balance < 2 ? 1 : Matrices.powerOfTwo(balance);
            steps.add(new Step(scale, inverse));
            PreciseMatrix next = current.combined(scale / 2, inverse, 0.5 / scale);
            if (Matrices.norm(next.combined(1, current, -1).high()) <= SETTLED * Matrices.norm(next.high())) {
                // The limit's eigenvalues are -1 and +1, so its trace counts the unstable ones.
                double trace = IntStream.range(0, next.size())
                        .mapToDouble(i -> next.high()[i][i])
                        .sum();
                return new SignIteration(steps, trace < 1 - next.size() ? Stability.STABLE : Stability.UNSTABLE);
            }
            current = next;
        }
        return new SignIteration(steps, Stability.UNDECIDED);
    }

    /** The X with A X + X A<sup>T</sup> + Q = 0, for a symmetric Q. */
    public double[][] lyapunov(double[][] q) {
        PreciseMatrix x = PreciseMatrix.of(q);
        for (Step step : steps) {
            PreciseMatrix sandwich =
                    step.inverse().times(step.inverse().times(x).transposed());
            x = x.combined(step.scale() / 2, sandwich, 0.5 / step.scale());
        }
        return x.combined(0.5, x, 0).high();
    }

    /** A rough estimate by power iteration. It only sets the pace of convergence. */
    private static double spectralRadius(double[][] matrix) {
        double[] vector = new double[matrix.length];
        Arrays.setAll(vector, i -> StrictMath.cos(1.0 + i * i));
        double logGrowth = 0;
        for (int step = -POWER_STEPS; step < POWER_STEPS; step++) {
            vector = Matrices.times(matrix, vector);
            double growth = Matrices.largestMagnitude(vector);
            if (growth == 0) {
                return Matrices.norm(matrix);
            }
            for (int i = 0; i < vector.length; i++) {
                vector[i] /= growth;
            }
            logGrowth += step >= 0 ? StrictMath.log(growth) : 0;
        }
        return StrictMath.exp(logGrowth / POWER_STEPS);
    }
}
