package org.trophic.engine.solver.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.noise.NoiseMatrix;
import org.trophic.engine.model.noise.NoiseRoot;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.setup.Noise;

/**
 * The noise of a simulation, step by step. A coloured source follows τ dη = −η dt + L dW. Its steps are trapezoidal, like the
 * drift-implicit ones, so that the two together have no bias in the linear part at any step.
 */
final class NoisePath {
    /** {@code level} is η, by the source's populations. */
    private record Source(int[] populations, NoiseRoot root, double timescale, double[] level) {}

    private final List<Source> sources = new ArrayList<>();
    private final double step;

    NoisePath(NoiseMatrix noise, int lane, double step) throws Rejection {
        this.step = step;
        for (Noise.Source source : noise.sources()) {
            int[] populations = source.populations();
            sources.add(new Source(
                    populations,
                    noise.root(source, lane, step),
                    noise.timescale(source, lane),
                    new double[populations.length]));
        }
    }

    /** Draws each coloured source's level from its stationary distribution. */
    void restart(DoubleSupplier gaussian) {
        for (Source source : sources) {
            if (source.timescale > 0) {
                LaneMath.scaled(source.level, 1 / Math.sqrt(2 * source.timescale * step), increment(source, gaussian));
            }
        }
    }

    /** Adds what the noise brings in one step. */
    void addStep(DoubleSupplier gaussian, double[] change) {
        for (Source source : sources) {
            double[] increment = increment(source, gaussian);
            for (int i = 0; i < increment.length; i++) {
                if (source.timescale > 0) {
                    double mean =
                            (2 * source.timescale * source.level[i] + increment[i]) / (2 * source.timescale + step);
                    source.level[i] = 2 * mean - source.level[i];
                    increment[i] = mean * step;
                }
                change[source.populations[i]] += increment[i];
            }
        }
    }

    private static double[] increment(Source source, DoubleSupplier gaussian) {
        double[] draws = new double[source.root.columns()];
        Arrays.setAll(draws, i -> gaussian.getAsDouble());
        return source.root.times(draws);
    }
}
