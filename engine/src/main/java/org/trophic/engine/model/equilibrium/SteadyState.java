package org.trophic.engine.model.equilibrium;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.dynamics.DensityDependence;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.model.feeding.FeedingLink;
import org.trophic.engine.model.feeding.LocalDynamics;
import org.trophic.engine.model.web.Community;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Stability;
import org.trophic.engine.setup.Scenario;

/** One scenario at its equilibrium, and what can be read off there. */
public final class SteadyState {
    private final Scenario scenario;
    private final Metacommunity system;
    private final Isolation isolation;
    private final Equilibrium equilibrium;
    private @Nullable DensityDependence dependence;

    SteadyState(Scenario scenario, Metacommunity system, Isolation isolation, Equilibrium equilibrium)
            throws Rejection {
        this.scenario = scenario;
        this.system = system;
        this.isolation = isolation;
        this.equilibrium = equilibrium;
        for (int p = 0; p < system.size; p++) {
            if (biomass()[p] != 0 && !isRepresentable(biomass()[p], system.pace(p))) {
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

    /** NaN in a patch whose survivors could not all persist alone, or would not rest there. */
    public double[] biomassWithoutDispersal() {
        if (system.local.isLinear() && equilibrium.survivors().areAll()) {
            return isolation.persisting(isolation.biomass().high(), biomass());
        }
        double[] alone = new double[system.size];
        try {
            Fate cutOff = new Following(withoutDispersal(system.community), biomass()).toAnyRest();
            if (cutOff.equilibrium() != null) {
                alone = cutOff.equilibrium().biomass().high();
            }
        } catch (Rejection neverRests) {
            Arrays.fill(alone, Double.NaN);
        }
        return isolation.persisting(alone, biomass());
    }

    private Metacommunity withoutDispersal(Community community) {
        return new Metacommunity(scenario, community, new double[system.index.species()]);
    }

    /** The biomass that each population (row) loses to each other (column) in a unit of time. */
    public double[] fluxes() throws Rejection {
        LocalDynamics local = Community.isNetted(system.setup)
                ? withoutDispersal(Community.linkByLink(scenario)).local
                : system.local;
        LocalDynamics.State state = local.at(equilibrium.biomass());
        double[] fluxes = new double[system.size * system.size];
        for (FeedingLink link : local.interactions().links()) {
            fluxes[link.resource() * system.size + link.consumer()] += system.pace(link.resource()) * state.flux(link);
        }
        return fluxes;
    }

    public SparseMatrix jacobian() {
        boolean passive = scenario.setup().dispersal().dependence() == null;
        return equilibrium.jacobian(system, passive ? null : dependence().response(biomass(), true));
    }

    /** Whether the search has shown that {@link #jacobian} is stable among the survivors. */
    public boolean isProvedStable() {
        return scenario.setup().dispersal().dependence() == null && equilibrium.isKnownToBeStable();
    }

    /** The dynamics are followed with passive dispersal, so density dependence may yet make their equilibrium stable. */
    boolean isSteadiedByDependence() {
        return scenario.setup().dispersal().dependence() != null
                && equilibrium.survivors().areAll()
                && Stability.of(jacobian(), biomass()) == Stability.STABLE;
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
        double[] flow = system.local.at(equilibrium.biomass()).grossRates();
        Arrays.setAll(flow, p -> biomass()[p] * flow[p]);
        return flow;
    }
}
