package org.trophic.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.model.dynamics.DensityDependence;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.model.equilibrium.Equilibrium;
import org.trophic.engine.model.equilibrium.Isolation;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.setup.Dispersal;
import org.trophic.engine.setup.Noise;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Web;

/** One scenario at its equilibrium: the Jacobian, and the other numbers that later stages need, by block name. */
@ApiStatus.Internal
public record Linearization(Sparsity sparsity, Map<String, double[]> values) {
    /** Beyond this range the squares of the amplitudes would leave too few digits. */
    private static final double LARGEST_AMPLITUDE = 1e100;

    /** What the study's outputs ask of this stage. */
    @ApiStatus.Internal
    public record Needs(boolean noise, boolean flows, boolean sourceSink, boolean weights) {
        static Needs of(Set<Output> outputs) {
            return new Needs(
                    outputs.contains(Output.SIMULATION) || outputs.stream().anyMatch(Output::needsCovariance),
                    outputs.contains(Output.M1),
                    outputs.contains(Output.SOURCE_SINK),
                    outputs.contains(Output.DISPERSAL_WEIGHTS));
        }
    }

    static Linearization of(Scenario scenario, Needs needs) throws Rejection {
        Map<String, double[]> values = new LinkedHashMap<>();
        SparseMatrix jacobian;
        if (scenario.setup().web() instanceof Web.Jacobian given) {
            jacobian = SparseMatrix.of(given.species(), given.matrix().at(scenario.point()), null);
            values.put(ModelBlocks.BIOMASS, given.biomass().at(scenario.point()));
        } else {
            jacobian = equilibrate(scenario, needs, values);
        }
        if (!Double.isFinite(Matrices.largestMagnitude(jacobian.high()))) {
            throw Rejection.failed("the rates are too large to be represented");
        }
        values.put(ModelBlocks.JACOBIAN_HIGH, jacobian.high());
        values.put(ModelBlocks.JACOBIAN_LOW, jacobian.low());
        if (needs.noise()) {
            addNoise(scenario, requireNonNull(values.get(ModelBlocks.BIOMASS)), values);
        }
        return new Linearization(jacobian.sparsity(), values);
    }

    private static SparseMatrix equilibrate(Scenario scenario, Needs needs, Map<String, double[]> values)
            throws Rejection {
        Metacommunity system = new Metacommunity(scenario);
        Isolation isolation = Isolation.of(system);
        Equilibrium equilibrium = Equilibrium.of(system, isolation);
        double[] biomass = equilibrium.biomass().high();
        for (int p = 0; p < biomass.length; p++) {
            if (!isFastEnough(biomass[p], system.pace(p))) {
                throw Rejection.failed("the rates of " + system.setup.describe(p) + " are too small to be represented");
            }
        }
        values.put(ModelBlocks.BIOMASS, biomass);
        if (needs.flows()) {
            addFlows(system, biomass, values);
        }
        if (needs.sourceSink()) {
            values.put(Output.SOURCE_SINK.label(), isolation.sourceSink(biomass));
        }
        if (scenario.setup().dispersal().dependence() == null && !needs.weights()) {
            return system.jacobian(equilibrium, null);
        }
        DensityDependence dependence = new DensityDependence(system, scenario.point(), biomass);
        if (needs.weights()) {
            for (Dispersal.Signal signal : Dispersal.Signal.values()) {
                values.put("dispersal_weights." + signal.name().toLowerCase(Locale.ROOT), dependence.weights(signal));
            }
            values.put("dispersal_weights.passive", dependence.passiveWeights());
        }
        return system.jacobian(equilibrium, dependence.response(biomass, true));
    }

    private static void addFlows(Metacommunity system, double[] biomass, Map<String, double[]> values) {
        double[] dispersal = new double[biomass.length];
        double[] demographic = new double[biomass.length];
        for (int p = 0; p < biomass.length; p++) {
            dispersal[p] = system.dispersalFlow(biomass, p);
            demographic[p] = system.demographicFlow(biomass, p);
        }
        values.put(ModelBlocks.DISPERSAL_FLOW, dispersal);
        values.put(ModelBlocks.DEMOGRAPHIC_FLOW, demographic);
    }

    private static void addNoise(Scenario scenario, double[] biomass, Map<String, double[]> values) throws Rejection {
        Noise noise = scenario.setup().noise();
        double[] amplitudes = new double[noise.amplitudes()];
        double[] correlations = new double[noise.entries().size()];
        int next = 0;
        for (int index = 0; index < correlations.length; index++) {
            Noise.Entry entry = noise.entries().get(index);
            double sigma = entry.sigma().at(scenario.point());
            double z = entry.z().at(scenario.point());
            correlations[index] =
                    entry.correlation() == null ? 0 : entry.correlation().at(scenario.point());
            for (int p : entry.populations()) {
                double amplitude = amplitude(sigma, z, biomass[p]);
                if (Double.isNaN(amplitude)) {
                    throw Rejection.failed("the noise on " + scenario.setup().describe(p)
                            + " is outside the range from 1e-100 to 1e100");
                }
                amplitudes[next++] = amplitude;
            }
        }
        values.put(ModelBlocks.NOISE_AMPLITUDE, amplitudes);
        values.put(ModelBlocks.NOISE_CORRELATION, correlations);
    }

    /** Whether the population's rates leave room for their low-order parts. */
    @ApiStatus.Internal
    public static boolean isFastEnough(double biomass, double pace) {
        return biomass * pace > Double.MIN_NORMAL / Math.ulp(1.0);
    }

    /** σ·B<sup>z</sup>, or NaN if that is out of range. */
    @ApiStatus.Internal
    public static double amplitude(double sigma, double z, double biomass) {
        if (sigma == 0) {
            return 0;
        }
        double amplitude = sigma * (z == 0.5 ? Math.sqrt(biomass) : StrictMath.pow(biomass, z));
        return amplitude < LARGEST_AMPLITUDE && amplitude > 1 / LARGEST_AMPLITUDE ? amplitude : Double.NaN;
    }
}
