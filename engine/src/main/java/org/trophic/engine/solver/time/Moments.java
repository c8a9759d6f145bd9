package org.trophic.engine.solver.time;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Covariances and correlations of simulated runs. The standard errors come from the spread between the runs. */
public record Moments(
        double[][] covariance, double[][] covarianceError, double[][] correlation, double[][] correlationError) {
    /** From each run's means and the lower triangle of its mean products. */
    static Moments of(double[][] means, double[][][] products) {
        int size = means[0].length;
        double[] mean = IntStream.range(0, size)
                .mapToDouble(p -> Arrays.stream(means)
                        .mapToDouble(run -> run[p])
                        .average()
                        .orElseThrow())
                .toArray();
        // About the mean of all runs: a run's own mean would hide part of its variance.
        for (int run = 0; run < means.length; run++) {
            for (int p = 0; p < size; p++) {
                for (int q = 0; q <= p; q++) {
                    products[run][p][q] += mean[p] * mean[q] - means[run][p] * mean[q] - mean[p] * means[run][q];
                }
            }
        }
        Moments moments = new Moments(
                new double[size][size], new double[size][size], new double[size][size], new double[size][size]);
        for (int p = 0; p < size; p++) {
            for (int q = p; q >= 0; q--) {
                moments.fill(products, p, q);
            }
        }
        return moments;
    }

    private void fill(double[][][] runs, int p, int q) {
        double value =
                Arrays.stream(runs).mapToDouble(run -> run[p][q]).average().orElseThrow();
        set(covariance, p, q, value);
        set(covarianceError, p, q, standardError(runs, run -> run[p][q] - value));
        double scale = Math.sqrt(covariance[p][p]) * Math.sqrt(covariance[q][q]);
        double ratio = p == q ? Math.signum(value / scale) : Math.max(-1, Math.min(1, value / scale));
        set(correlation, p, q, ratio);
        // The delta method.
        set(
                correlationError,
                p,
                q,
                standardError(
                        runs,
                        run -> run[p][q] / scale
                                - ratio / 2 * (run[p][p] / covariance[p][p] + run[q][q] / covariance[q][q])));
    }

    private static double standardError(double[][][] runs, ToDoubleFunction<double[][]> deviation) {
        return Math.sqrt(Arrays.stream(runs)
                        .mapToDouble(deviation)
                        .map(value -> value * value)
                        .sum()
                / (runs.length - 1)
                / runs.length);
    }

    private static void set(double[][] symmetric, int p, int q, double value) {
        symmetric[p][q] = value;
        symmetric[q][p] = value;
    }
}
