package org.trophic.engine.model.equilibrium;

import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.Status;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.model.web.Community;
import org.trophic.engine.setup.Params;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Survivors;

/** How a scenario ends: at an equilibrium or without one, and with which survivors. */
public final class Ending {
    private final Metacommunity system;
    private final Fate fate;
    private final @Nullable SteadyState state;

    /** Throws if the scenario is infeasible, or beyond reach. */
    public Ending(Scenario scenario) throws Rejection {
        this(scenario, Community.of(scenario));
    }

    /** For a community that has been made already. */
    public Ending(Scenario scenario, Community community) throws Rejection {
        system = new Metacommunity(
                scenario, community, scenario.setup().dispersal().rate().at(scenario.point()));
        Isolation isolation = Isolation.of(system);
        Params initial = scenario.setup().initial();
        fate = initial == null ? Search.of(system, isolation) : from(initial.at(scenario.point()), system);
        if (!system.setup.allowsExtinctions()) {
            refuseExtinctions(fate, system);
        }
        state = fate.equilibrium() == null ? null : new SteadyState(scenario, system, isolation, fate.equilibrium());
    }

    private static Fate from(double[] initial, Metacommunity system) throws Rejection {
        int[] absent = new Survivors(system.size, system.dispersal.colonised(initial)).extinct();
        if (absent.length > 0 && !system.setup.allowsExtinctions()) {
            throw Infeasibility.absence(system.setup, absent);
        }
        return new Following(system, initial).toItsEnd();
    }

    private static void refuseExtinctions(Fate fate, Metacommunity system) throws Rejection {
        if (fate.survivors() != null && !fate.survivors().areAll()) {
            throw Infeasibility.extinction(system.setup, fate.survivors().extinct());
        }
    }

    public PopulationIndex populations() {
        return system.index;
    }

    /** Null if the dynamics do not rest, and circle no equilibrium that could be found. */
    public @Nullable SteadyState state() {
        return state;
    }

    /** Null if it could not be told who they are. */
    public @Nullable Survivors survivors() {
        return fate.survivors();
    }

    /** Marks the scenario as unstable if the dynamics were seen not to rest, and names the extinct. */
    public void recordIn(Outcomes outcomes, int offset) {
        if (fate.course() == Course.RESTS) {
            if (!fate.message().isEmpty()) {
                outcomes.remark(offset, fate.message());
            }
        } else if (state == null || !state.isSteadiedByDependence()) {
            outcomes.reject(offset, Status.UNSTABLE, fate.message());
        }
        if (fate.survivors() != null && !fate.survivors().areAll()) {
            outcomes.remark(
                    offset, Infeasibility.dieOut(system.setup, fate.survivors().extinct()));
        }
    }
}
