package org.trophic.engine.solver.time;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.trophic.engine.model.Dynamics;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.setup.Pulse;
import org.trophic.engine.setup.Scenario;

/** The nonlinear model's path after a pulse, as biomass relative to the equilibrium, by time and population. */
public record PulseResponse(double[] time, double[][] relativeBiomass) {
    public static PulseResponse of(Scenario scenario, double[] equilibrium) throws Rejection {
        Pulse pulse = requireNonNull(scenario.setup().pulse());
        double[] start = equilibrium.clone();
        for (int p : pulse.populations()) {
            start[p] *= pulse.factor().at(scenario.point());
        }
        Rosenbrock path = new Rosenbrock(Dynamics.of(scenario, equilibrium), equilibrium, start, pulse.points());
        PulseResponse response =
                new PulseResponse(new double[pulse.points()], new double[pulse.points()][equilibrium.length]);
        Arrays.fill(response.relativeBiomass[0], 1);
        for (int p : pulse.populations()) {
            response.relativeBiomass[0][p] = pulse.factor().at(scenario.point());
        }
        for (int point = 1; point < pulse.points(); point++) {
            response.time[point] = pulse.duration().at(scenario.point()) * point / (pulse.points() - 1);
            double[] biomass = path.advanceTo(response.time[point]);
            Arrays.setAll(response.relativeBiomass[point], p -> Math.max(0, biomass[p] / equilibrium[p]));
        }
        return response;
    }
}
