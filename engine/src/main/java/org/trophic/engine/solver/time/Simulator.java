package org.trophic.engine.solver.time;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Dynamics;
import org.trophic.engine.model.Randomness;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.noise.NoiseMatrix;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.setup.Scenario;

/** Runs the nonlinear stochastic model of one scenario, as a check on the linear theory. */
public final class Simulator {
    private final Scenario scenario;
    private final double[] equilibrium;
    private final NoisePath noise;
    private final Schedule schedule;
    private final Dynamics dynamics;
    /** What rounding the equilibrium leaves of the rates. It would otherwise drown the smallest fluctuations. */
    private final double[] restingRates;
    /** (I - hJ/2)⁻¹, for drift-implicit steps. */
    private final double @Nullable [][] damping;

    private final double[][] series;

    public Simulator(
            Scenario scenario,
            double[] equilibrium,
            SparseMatrix jacobian,
            NoiseMatrix noise,
            int lane,
            Schedule schedule)
            throws Rejection {
        this.scenario = scenario;
        this.equilibrium = equilibrium;
        this.noise = new NoisePath(noise, lane, schedule.step());
        this.schedule = schedule;
        dynamics = Dynamics.of(scenario, equilibrium);
        restingRates = dynamics.rates(PreciseVector.of(equilibrium));
        damping = schedule.implicit() ? damping(jacobian, schedule.step()) : null;
        series = new double[scenario.setup().simulation().points()][];
    }

    private static double[][] damping(SparseMatrix jacobian, double step) {
        double[][] matrix = jacobian.dense();
        for (int p = 0; p < matrix.length; p++) {
            LaneMath.scaled(matrix[p], -step / 2, matrix[p]);
            matrix[p][p] += 1;
        }
        double[][] inverse = DenseAlgebra.forSize(matrix.length).lu(matrix).inverse();
        BitSet[] closure = jacobian.sparsity().closure();
        for (int p = 0; p < inverse.length; p++) {
            for (int q = 0; q < inverse.length; q++) {
                if (!closure[q].get(p)) {
                    inverse[p][q] = 0;
                }
            }
        }
        return inverse;
    }

    public Moments run() throws Rejection {
        int size = equilibrium.length;
        int runs = scenario.setup().simulation().runs();
        double[][] means = new double[runs][size];
        double[][][] products = new double[runs][size][size];
        for (int run = 0; run < runs; run++) {
            ZigguratSampler.NormalizedGaussian gaussian =
                    ZigguratSampler.NormalizedGaussian.of(Randomness.forRun(scenario, run));
            noise.restart(gaussian::sample);
            double[] deviation = new double[size];
            PreciseVector biomass = PreciseVector.of(equilibrium.clone());
            int sample = 0;
            for (long step = -schedule.burnIn(); step <= schedule.steps(); step++) {
                advance(deviation, biomass, gaussian);
                if (run == 0 && sample < series.length && step == sampledStep(sample)) {
                    series[sample++] = biomass.high().clone();
                }
                for (int p = 0; step > 0 && p < size; p++) {
                    double share = deviation[p] / schedule.steps();
                    means[run][p] += share;
                    for (int q = 0; q <= p; q++) {
                        products[run][p][q] += share * deviation[q];
                    }
                }
            }
        }
        return Moments.of(means, products);
    }

    /** The first run, thinned. */
    public double[][] series() {
        return series;
    }

    public double[] times() {
        return IntStream.range(0, series.length)
                .mapToDouble(sample -> sampledStep(sample) * schedule.step())
                .toArray();
    }

    private long sampledStep(int sample) {
        return schedule.steps() * sample / (series.length - 1);
    }

    private void advance(double[] deviation, PreciseVector biomass, ZigguratSampler.NormalizedGaussian gaussian)
            throws Rejection {
        double[] change = dynamics.rates(biomass);
        for (int p = 0; p < change.length; p++) {
            change[p] = (change[p] - restingRates[p]) * schedule.step();
        }
        noise.addStep(gaussian::sample, change);
        LaneMath.add(deviation, damping == null ? change : Matrices.times(damping, change));
        for (int p = 0; p < deviation.length; p++) {
            if (equilibrium[p] == 0) {
                continue;
            }
            double sum = equilibrium[p] + deviation[p];
            if (!(sum > 0 && Double.isFinite(sum))) {
                throw Rejection.failed(
                        "in the simulation the noise drove " + scenario.setup().describe(p)
                                + (sum <= 0 ? " to zero" : " out of range") + "; use a smaller sigma");
            }
            biomass.high()[p] = sum;
            biomass.low()[p] = DoubleDouble.sumError(equilibrium[p], deviation[p], sum);
        }
    }
}
