package org.trophic.engine.model.equilibrium;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.model.feeding.LocalDynamics;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.Switching;

/**
 * The dynamics with passive dispersal, in the logarithms of the biomasses. A steady decline is then a straight line, which
 * takes few steps however far it goes. A minute inflow ends every decline, so the dynamics can come to rest. A population
 * whose logarithm is −∞ stays absent.
 */
final class LogEquation implements Switching.Equation {
    /** Relative to the typical biomass: where the inflow holds a population that declines at the typical rate. */
    private static final double FLOOR = 1e-250;

    /** Times the floor, which leaves room for declines that are 30 decades slower than the typical rate. */
    private static final double EXTINCT = 1e30;

    private static final double MIN_LOGARITHM = StrictMath.log(Double.MIN_NORMAL);

    /** In the logarithm, at any depth. */
    private static final double MAX_ERROR = 0.03;

    /** What the dynamics are doing, which sets the error that a step may make in a logarithm. */
    enum Phase {
        /** On their way, where a small error could change the outcome. */
        MOVING(1e-7),
        /** In wide cycles, of which only averages matter. */
        CYCLING(1e-5),
        /** Creeping. Tiny swings would keep the steps short for ever, unless long implicit ones damp them. */
        QUIET(1e-3);

        private final double tolerance;

        Phase(double tolerance) {
            this.tolerance = tolerance;
        }
    }

    final double floor;
    final double inflow;
    private final Metacommunity system;
    private final double[] paces;
    private final double typicalLogarithm;

    private Phase phase = Phase.MOVING;

    LogEquation(Metacommunity system, double[] paces) {
        this.system = system;
        this.paces = paces.clone();
        floor = FLOOR * system.local.typicalBiomass();
        inflow = floor * system.local.typicalRate();
        typicalLogarithm = StrictMath.log(system.local.typicalBiomass());
    }

    double pace(int population) {
        return paces[population];
    }

    /** Moves no equilibrium. */
    void quicken(int population, double factor) {
        paces[population] *= factor;
    }

    void enter(Phase next) {
        phase = next;
    }

    boolean livesOnInflow(double biomass) {
        return biomass < EXTINCT * floor;
    }

    /** Throughout the stretch. */
    boolean livesOnInflow(int population, Stretch stretch) {
        return livesOnInflow(StrictMath.exp(stretch.highest(population)));
    }

    static double[] biomass(double[] logarithms) {
        double[] biomass = new double[logarithms.length];
        Arrays.setAll(biomass, p -> StrictMath.exp(logarithms[p]));
        return biomass;
    }

    @Override
    public double[] rates(double[] logarithms) {
        PreciseVector biomass = PreciseVector.of(biomass(logarithms));
        return rates(biomass, system.local.at(biomass).perCapita());
    }

    @Override
    public double[] roughRates(double[] logarithms) {
        double[] biomass = biomass(logarithms);
        double[] rates = system.local.roughPerCapita(biomass, logarithms);
        for (int p = 0; p < rates.length; p++) {
            double added = inflow + system.dispersal.netImmigration(biomass, p);
            rates[p] = biomass[p] == 0 ? 0 : paces[p] * (rates[p] + added / biomass[p]);
        }
        return rates;
    }

    private double[] rates(PreciseVector biomass, PreciseVector perCapita) {
        double[] rates = system.change(biomass, perCapita, biomass);
        for (int p = 0; p < rates.length; p++) {
            rates[p] = biomass.high()[p] == 0 ? 0 : paces[p] * ((rates[p] + inflow) / biomass.high()[p]);
        }
        return rates;
    }

    @Override
    public UnaryOperator<double[]> implicitSolver(double[] logarithms, double span) {
        PreciseVector biomass = PreciseVector.of(biomass(logarithms));
        LocalDynamics.State state = system.local.at(biomass);
        PreciseVector perCapita = state.perCapita();
        double[][] matrix =
                Newton.negatedInRelativeUnits(system.derivative(state, perCapita, null, false), biomass.high());
        double[] rates = rates(biomass, perCapita);
        for (int p = 0; p < matrix.length; p++) {
            LaneMath.scaled(matrix[p], paces[p], matrix[p]);
            matrix[p][p] = matrix[p][p] + rates[p] + 1 / span;
        }
        return DenseAlgebra.forSize(matrix.length).lu(matrix)::solve;
    }

    /** The further a population is below the typical biomass, the less its exact depth matters. */
    @Override
    public double errorSize(double[] before, double[] after, double[] errors) {
        double largest = 0;
        for (int p = 0; p < errors.length; p++) {
            if (before[p] == Double.NEGATIVE_INFINITY) {
                continue;
            }
            double depth = Math.max(0, typicalLogarithm - Math.max(before[p], after[p]));
            boolean representable = after[p] >= MIN_LOGARITHM;
            largest = Math.max(
                    largest,
                    representable
                            ? Math.abs(errors[p]) / Math.min(MAX_ERROR, phase.tolerance * (1 + depth * depth))
                            : Double.NaN);
        }
        return largest;
    }
}
