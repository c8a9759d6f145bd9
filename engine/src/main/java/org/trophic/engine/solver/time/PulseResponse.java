package org.trophic.engine.solver.time;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Locale;
import org.trophic.engine.model.Dynamics;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.Integrator;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.Rosenbrock;
import org.trophic.engine.setup.Pulse;
import org.trophic.engine.setup.Scenario;

/** The nonlinear model's path after a pulse, as biomass relative to the equilibrium, by time and population. */
public record PulseResponse(double[] time, double[][] relativeBiomass) {
    private static final int MAX_STEPS = 500_000;
    /** In steps × populations³. */
    private static final double MAX_WORK = 2e13;

    public static PulseResponse of(Scenario scenario, double[] equilibrium) throws Rejection {
        Pulse pulse = requireNonNull(scenario.setup().pulse());
        double[] start = equilibrium.clone();
        for (int p : pulse.populations()) {
            start[p] *= pulse.factor().at(scenario.point());
        }
        Dynamics dynamics = Dynamics.of(scenario, equilibrium);
        Integrator path = new Integrator(
                new Rosenbrock(new PulseEquation(dynamics, equilibrium, start)),
                start,
                1e-3 / Matrices.largestMagnitude(dynamics.jacobian(start).high()),
                pulse.points() + (long) Math.min(MAX_STEPS, MAX_WORK / Math.pow(start.length, 3)));
        PulseResponse response =
                new PulseResponse(new double[pulse.points()], new double[pulse.points()][equilibrium.length]);
        Arrays.fill(response.relativeBiomass[0], 1);
        for (int p : pulse.populations()) {
            response.relativeBiomass[0][p] = pulse.factor().at(scenario.point());
        }
        for (int point = 1; point < pulse.points(); point++) {
            response.time[point] = pulse.duration().at(scenario.point()) * point / (pulse.points() - 1);
            if (!path.advanceTo(response.time[point])) {
                throw Rejection.failed(String.format(
                        Locale.ROOT,
                        "the pulse could not be followed accurately beyond time %.3g; try a smaller factor or a shorter duration",
                        path.time()));
            }
            double[] biomass = path.state();
            Arrays.setAll(response.relativeBiomass[point], p -> Math.max(0, biomass[p] / equilibrium[p]));
        }
        return response;
    }
}
