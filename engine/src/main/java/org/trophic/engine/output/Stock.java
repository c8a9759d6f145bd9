package org.trophic.engine.output;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.Status;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.equilibrium.Ending;
import org.trophic.engine.model.equilibrium.SteadyState;
import org.trophic.engine.model.noise.NoiseAmplitudes;
import org.trophic.engine.model.space.Areas;
import org.trophic.engine.model.web.Community;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.ParameterLanes;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.solver.CovarianceLayout;
import org.trophic.engine.solver.SolverBlocks;
import org.trophic.engine.solver.lyapunov.CovarianceSolver;
import org.trophic.engine.solver.lyapunov.CovarianceTask;

/**
 * The total biomass of a stable scenario, and its CV, found outside any batch.
 *
 * @param cv NaN unless it was asked for
 */
record Stock(double biomass, double cv, double error) {
    /** Throws unless the scenario would be {@code ok}. */
    static Stock of(Scenario scenario, Community community, boolean withCv) throws Rejection {
        Outcomes outcomes = new Outcomes(1);
        Ending ending = new Ending(scenario, community);
        ending.recordIn(outcomes, 0);
        requireOk(outcomes);
        SteadyState state = requireNonNull(ending.state());
        return at(scenario, state.jacobian(), state.biomass(), withCv);
    }

    static Stock at(Scenario scenario, SparseMatrix jacobian, double[] biomass, boolean withCv) throws Rejection {
        Setup setup = scenario.setup();
        Group input = new Group(new int[] {0}, jacobian.sparsity().packed());
        input.add(ModelBlocks.BIOMASS, biomass.length).setLane(0, biomass);
        input.add(ModelBlocks.JACOBIAN_HIGH, jacobian.high().length).setLane(0, jacobian.high());
        input.add(ModelBlocks.JACOBIAN_LOW, jacobian.low().length).setLane(0, jacobian.low());
        Areas.addTo(input, setup, new OneLane(scenario));
        NoiseAmplitudes.addTo(input, setup, new OneLane(scenario));

        Group output = new Group(input.offsets(), new int[0]);
        Outcomes outcomes = new Outcomes(1);
        CovarianceTask task = new CovarianceTask(
                setup,
                new CovarianceTask.Request(withCv, withCv, false, false),
                new CovarianceLayout(setup.species(), setup.patches(), false),
                input,
                output,
                outcomes);
        task.solveWith(List.of(CovarianceSolver.GENERAL));
        requireOk(outcomes);
        String failure = task.failures.get(0);
        if (failure != null) {
            throw Rejection.failed(failure);
        }
        double total = IntStream.range(0, biomass.length)
                .mapToDouble(p -> task.areas.of(p, 0) * biomass[p])
                .sum();
        double variance = withCv ? output.block(SolverBlocks.GROUP_VARIANCE).get(setup.species(), 0) : Double.NaN;
        return new Stock(total, Math.sqrt(variance) / total, outcomes.error(0));
    }

    private static void requireOk(Outcomes outcomes) throws Rejection {
        if (outcomes.status(0) != Status.OK) {
            throw new Rejection(outcomes.status(0), requireNonNull(outcomes.message(0)));
        }
    }

    private record OneLane(Scenario scenario) implements ParameterLanes {
        @Override
        public int variables() {
            return scenario.point().length;
        }

        @Override
        public int lanes() {
            return 1;
        }

        @Override
        public double[] of(Param param) {
            return new double[] {param.at(scenario.point())};
        }
    }
}
