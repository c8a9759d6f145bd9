package org.trophic.engine.solver.time;

import java.util.BitSet;
import java.util.Locale;
import java.util.stream.IntStream;
import org.trophic.engine.model.Dynamics;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseVector;

/** A stiff, adaptive integrator: the Rosenbrock method of order 4(3) with the coefficients of Shampine (1982). */
final class Rosenbrock {
    private static final double GAMMA = 0.5;
    /** Where each stage evaluates the rates, how it draws on those before it, and its weights in the step and the error. */
    private static final double[][] POINTS = {{}, {2}, {48.0 / 25, 6.0 / 25}, {48.0 / 25, 6.0 / 25}};

    private static final double[][] COUPLINGS = {{}, {-8}, {372.0 / 25, 12.0 / 5}, {-112.0 / 125, -54.0 / 125, -2.0 / 5}
    };
    private static final double[] WEIGHTS = {19.0 / 9, 0.5, 25.0 / 108, 125.0 / 108};
    private static final double[] ERROR_WEIGHTS = {17.0 / 54, 7.0 / 36, 0, 125.0 / 108};

    private static final double TOLERANCE = 1e-9;
    /** A population that starts from nothing has no relative error, so it is measured against this share of its equilibrium. */
    private static final double EMPTY_SHARE = 1e-9;

    private static final int MAX_STEPS = 500_000;
    /** In steps × populations³. */
    private static final double MAX_WORK = 2e13;

    private final Dynamics dynamics;
    private final double[] floor;
    private final BitSet viable;
    private double[] biomass;
    private double time;
    private double step;
    private long stepsLeft;

    Rosenbrock(Dynamics dynamics, double[] equilibrium, double[] start, int stops) {
        this.dynamics = dynamics;
        biomass = start;
        viable = dynamics.viable(start);
        floor = IntStream.range(0, start.length)
                .mapToDouble(p -> start[p] == 0 ? EMPTY_SHARE * equilibrium[p] : Double.MIN_NORMAL)
                .toArray();
        step = 1e-3 / Matrices.largestMagnitude(dynamics.jacobian(start).high());
        stepsLeft = stops + (long) Math.min(MAX_STEPS, MAX_WORK / Math.pow(start.length, 3));
    }

    double[] advanceTo(double end) throws Rejection {
        while (time < end) {
            if (stepsLeft-- == 0 || time + step == time) {
                throw Rejection.failed(String.format(
                        Locale.ROOT,
                        "the pulse could not be followed accurately beyond time %.3g; try a smaller factor or a shorter duration",
                        time));
            }
            boolean last = step >= end - time;
            double length = last ? end - time : step;
            double[][] stages = stages(length);
            double[] next = combine(biomass, WEIGHTS, 1, stages);
            double[] errors = combine(new double[next.length], ERROR_WEIGHTS, 1, stages);
            double error = viable.stream()
                    .mapToDouble(p -> Math.abs(errors[p]) / (TOLERANCE * (Math.max(biomass[p], next[p]) + floor[p])))
                    .max()
                    .orElse(0);
            if (error <= 1) {
                biomass = next;
                time = last ? end : time + length;
            }
            if (!last || !(error <= 1)) {
                step = length
                        * (Double.isNaN(error) ? 0.2 : Math.max(0.2, Math.min(5, 0.9 / Math.sqrt(Math.sqrt(error)))));
            }
        }
        return biomass;
    }

    private double[][] stages(double length) {
        // In units of the present biomasses, so that a rare population keeps its relative accuracy.
        double[] units = IntStream.range(0, biomass.length)
                .mapToDouble(p -> Matrices.powerOfTwo(Math.abs(biomass[p]) + floor[p]))
                .toArray();
        double[][] matrix = dynamics.jacobian(biomass).dense();
        for (int p = 0; p < matrix.length; p++) {
            for (int q = 0; q < matrix.length; q++) {
                matrix[p][q] *= viable.get(p) ? -units[q] : 0;
            }
            matrix[p][p] += units[p] / (GAMMA * length);
        }
        DenseAlgebra.Lu factors = DenseAlgebra.forSize(matrix.length).lu(matrix);
        double[][] stages = new double[WEIGHTS.length][];
        for (int stage = 0; stage < stages.length; stage++) {
            double[] rates = dynamics.rates(PreciseVector.of(combine(biomass, POINTS[stage], 1, stages)));
            stages[stage] = factors.solve(combine(rates, COUPLINGS[stage], 1 / length, stages));
            for (int p = 0; p < units.length; p++) {
                stages[stage][p] *= viable.get(p) ? units[p] : 0;
            }
        }
        return stages;
    }

    private static double[] combine(double[] base, double[] weights, double factor, double[][] stages) {
        double[] sum = base.clone();
        for (int stage = 0; stage < weights.length; stage++) {
            for (int p = 0; p < sum.length; p++) {
                sum[p] += factor * weights[stage] * stages[stage][p];
            }
        }
        return sum;
    }
}
