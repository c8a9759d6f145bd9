package org.trophic.engine.model;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.dynamics.DensityDependence;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.setup.Scenario;

/** The nonlinear model of one scenario, for following it through time. */
public final class Dynamics {
    private final Metacommunity system;
    private final @Nullable DensityDependence dependence;

    private Dynamics(Metacommunity system, @Nullable DensityDependence dependence) {
        this.system = system;
        this.dependence = dependence;
    }

    /** {@code equilibrium} is the one that the model stage found. */
    public static Dynamics of(Scenario scenario, double[] equilibrium) throws Rejection {
        Metacommunity system = new Metacommunity(scenario);
        return new Dynamics(
                system,
                scenario.setup().dispersal().dependence() == null
                        ? null
                        : new DensityDependence(system, scenario.point(), equilibrium));
    }

    /** dB/dt. */
    public double[] rates(PreciseVector biomass) {
        double[] rates = system.change(
                biomass,
                system.local.at(biomass).perCapita(),
                dependence == null ? biomass : dependence.mobile(biomass));
        for (int p = 0; p < rates.length; p++) {
            rates[p] *= system.pace(p);
        }
        return rates;
    }

    public SparseMatrix jacobian(double[] biomass) {
        return system.jacobian(biomass, dependence == null ? null : dependence.response(biomass, false));
    }

    /** The populations that are present, or that immigrants will found. */
    public BitSet viable(double[] biomass) {
        return system.dispersal.colonised(biomass);
    }
}
