package org.trophic.engine.model.equilibrium;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What the logarithms of the biomasses did over one stretch of time. */
final class Stretch {
    /** In the logarithm: a smaller turn may be an error of the integration. */
    private static final double MIN_SWING = 1e-3;

    private static final int SAMPLES = 200;

    /** States at about even intervals of time. Only the latest stretch keeps them. */
    final List<double[]> samples = new ArrayList<>();

    private final double planned;
    private final double[] first;
    private final double[] lowest;
    private final double[] highest;

    /** Of the logarithms and of the biomasses, over time. */
    private final double[] integral;

    private final double[] biomassIntegral;

    /** The furthest that each has gone since it last turned, whether that is upward, and how often it has turned. */
    private final double[] extreme;

    private final boolean[] rising;
    private final int[] turns;
    private double[] last;
    private double duration;

    Stretch(double[] start, double plannedDuration) {
        planned = plannedDuration;
        first = start;
        last = start;
        lowest = start.clone();
        highest = start.clone();
        extreme = start.clone();
        integral = new double[start.length];
        biomassIntegral = new double[start.length];
        rising = new boolean[start.length];
        turns = new int[start.length];
    }

    void add(double[] state, double step) {
        for (int p = 0; p < state.length; p++) {
            lowest[p] = Math.min(lowest[p], state[p]);
            highest[p] = Math.max(highest[p], state[p]);
            double middle = (last[p] + state[p]) / 2;
            integral[p] += step * middle;
            biomassIntegral[p] += step * StrictMath.exp(middle);
            double onward = rising[p] ? state[p] - extreme[p] : extreme[p] - state[p];
            if (onward < -MIN_SWING) {
                rising[p] = !rising[p];
                turns[p]++;
            }
            if (onward > 0 || onward < -MIN_SWING) {
                extreme[p] = state[p];
            }
        }
        duration += step;
        while (samples.size() < SAMPLES * duration / planned) {
            samples.add(state);
        }
        last = state;
    }

    double duration() {
        return duration;
    }

    double[] end() {
        return last;
    }

    /** NaN for a population that is absent, like {@link #range}. */
    double change(int p) {
        return last[p] - first[p];
    }

    double range(int p) {
        return highest[p] - lowest[p];
    }

    double highest(int p) {
        return highest[p];
    }

    double mean(int p) {
        return integral[p] / duration;
    }

    double meanBiomass(int p) {
        return biomassIntegral[p] / duration;
    }

    /** Whether nobody swung, and only those that fell moved far. */
    boolean isQuiet() {
        return IntStream.range(0, last.length).noneMatch(p -> cycles(p) > 1 || change(p) > 1);
    }

    int mostCycles(IntStream populations) {
        return populations.map(this::cycles).max().orElse(0);
    }

    /** How many times the population went up and down again. */
    private int cycles(int p) {
        return turns[p] / 2;
    }
}
