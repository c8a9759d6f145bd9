package org.trophic.engine.model.equilibrium;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.dynamics.DensityDependence;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.setup.Params;
import org.trophic.engine.setup.Scenario;

/** One scenario at its equilibrium, and what can be read off there. */
public final class SteadyState {
    private final Scenario scenario;
    private final Metacommunity system;
    private final Isolation isolation;
    private final Equilibrium equilibrium;
    private @Nullable DensityDependence dependence;

    public SteadyState(Scenario scenario) throws Rejection {
        this.scenario = scenario;
        system = new Metacommunity(scenario);
        isolation = Isolation.of(system);
        Params initial = scenario.setup().initial();
        equilibrium = initial == null
                ? Equilibrium.of(system, isolation)
                : Attractor.from(initial.at(scenario.point()), system, isolation);
        for (int p = 0; p < system.size; p++) {
            if (!isRepresentable(biomass()[p], system.pace(p))) {
                throw Rejection.failed("the rates of " + system.setup.describe(p) + " are too small to be represented");
            }
        }
    }

    /** Whether a population's rates leave room for their low-order parts. */
    public static boolean isRepresentable(double biomass, double pace) {
        return biomass * pace > Double.MIN_NORMAL / Math.ulp(1.0);
    }

    public double[] biomass() {
        return equilibrium.biomass().high();
    }

    /** NaN in a patch whose species could not all persist alone. */
    public double[] biomassWithoutDispersal() {
        return isolation.persisting();
    }

    public SparseMatrix jacobian() {
        boolean passive = scenario.setup().dispersal().dependence() == null;
        return equilibrium.jacobian(system, passive ? null : dependence().response(biomass(), true));
    }

    public DensityDependence dependence() {
        if (dependence == null) {
            dependence = new DensityDependence(system, scenario.point(), biomass());
        }
        return dependence;
    }

    /** Each population's emigration plus immigration. */
    public double[] dispersalTurnover() {
        double[] flow = new double[system.size];
        Arrays.setAll(flow, p -> system.dispersal.turnover(biomass(), p));
        return flow;
    }

    /** Each population's other gains plus losses. */
    public double[] localTurnover() {
        double[] flow = new double[system.size];
        Arrays.setAll(flow, p -> system.local.turnover(biomass(), p));
        return flow;
    }
}
