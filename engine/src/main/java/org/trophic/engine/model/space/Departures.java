package org.trophic.engine.model.space;

import java.util.Arrays;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.setup.Distances;
import org.trophic.engine.setup.Kernel;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.Passage;
import org.trophic.engine.setup.Scenario;

/**
 * The routes of one species, seen from where they start.
 *
 * @param targets for each patch, those within reach, ascending. Reach is mutual
 * @param rates for each of them, the rate at which the species leaves for it, which may be 0
 */
record Departures(int[][] targets, double[][] rates) {
    /** Relative to the species' rate. A weaker route moves nothing that a result could show, and its products would underflow. */
    private static final double MIN_SHARE = 1e-150;

    static Departures equal(int[][] targets, double rate) {
        double[][] rates = new double[targets.length][];
        for (int x = 0; x < targets.length; x++) {
            rates[x] = new double[targets[x].length];
            Arrays.fill(rates[x], rate / targets[x].length);
        }
        return new Departures(targets, rates);
    }

    /** By the weights of the links and of the kernel. */
    static Departures weighted(int[][] targets, double rate, int species, Scenario scenario) {
        Passage passage = scenario.setup().dispersal().passage();
        Landscape landscape = scenario.setup().landscape();
        double upstream = passage.upstream().get(species).at(scenario.point());
        double[][] rates = new double[targets.length][];
        for (int x = 0; x < targets.length; x++) {
            double[] weights = new double[targets[x].length];
            for (int k = 0; k < weights.length; k++) {
                weights[k] = landscape.links().weight(x, targets[x][k], upstream);
            }
            if (passage.kernel() != null) {
                double[] distances = landscape.distances().matrix()[x];
                applyKernel(
                        passage.kernel(),
                        weights,
                        Arrays.stream(targets[x]).mapToDouble(y -> distances[y]).toArray(),
                        species,
                        scenario);
            }
            rates[x] = toRates(weights, rate, passage.split());
        }
        return new Departures(targets, rates);
    }

    /** Routes that share a rate are weighed against the nearest of them, so that they cannot all underflow. */
    private static void applyKernel(
            Kernel kernel, double[] weights, double[] distances, int species, Scenario scenario) {
        double cutoff = kernel.cutoff().get(species).at(scenario.point());
        double nearest = scenario.setup().dispersal().passage().split() ? Double.POSITIVE_INFINITY : 0;
        for (int k = 0; k < weights.length; k++) {
            if (Double.isInfinite(distances[k]) || !Distances.isWithin(distances[k], cutoff)) {
                weights[k] = 0;
            } else if (weights[k] > 0) {
                nearest = Math.min(nearest, distances[k]);
            }
        }
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] > 0) {
                weights[k] *= kernel.ratio(distances[k], nearest, species, scenario.point());
            }
        }
    }

    private static double[] toRates(double[] weights, double rate, boolean split) {
        double unit = split ? Matrices.powerOfTwo(Matrices.largestMagnitude(weights)) : 1;
        double total = 0;
        for (int k = 0; k < weights.length; k++) {
            weights[k] = weights[k] / unit < MIN_SHARE ? 0 : weights[k] / unit;
            total += weights[k];
        }
        for (int k = 0; total > 0 && k < weights.length; k++) {
            weights[k] = rate * weights[k] / (split ? total : 1);
        }
        return weights;
    }
}
