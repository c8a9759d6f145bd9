package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.POPULATION;
import static org.trophic.engine.setup.Axis.SAMPLE;

import java.util.List;
import java.util.Set;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.output.definition.LinearSystem;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolverOutput;
import org.trophic.engine.output.definition.StudyTraits;
import org.trophic.engine.output.definition.Workload;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.solver.time.Moments;
import org.trophic.engine.solver.time.Schedule;
import org.trophic.engine.solver.time.Simulator;

/** Covariances and correlations from the nonlinear stochastic model, as a check on the linear theory. */
public final class SimulationOutput implements SolverOutput {

    @Override
    public List<Part> parts() {
        return List.of(
                Part.named("covariance", POPULATION, POPULATION)
                        .keepingTheExtinct()
                        .labelled("Simulated covariance")
                        .signed(),
                Part.named("covariance_se", POPULATION, POPULATION).keepingTheExtinct(),
                Part.named("correlation", POPULATION, POPULATION)
                        .labelled("Simulated correlation")
                        .asCorrelation(),
                Part.named("correlation_se", POPULATION, POPULATION),
                Part.named("duration"),
                Part.named("step"),
                Part.named("time", SAMPLE),
                Part.named("biomass", SAMPLE, POPULATION)
                        .keepingTheExtinct()
                        .labelled("Simulated biomass")
                        .charted(50));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.DYNAMICS, Need.NOISE, Need.EIGENVALUES);
    }

    @Override
    public boolean isDefaultFor(StudyTraits study) {
        return study.dynamic() && study.noisy() && study.has("simulation");
    }

    @Override
    public double cost(Setup setup) {
        return Workload.BATCH_NANOSECONDS;
    }

    @Override
    public List<double[]> compute(LinearSystem system) throws Rejection {
        Schedule schedule = Schedule.of(system.scenario(), system.modes().spectrum());
        Simulator simulator = new Simulator(
                system.scenario(), system.biomass(), system.jacobian(), system.noise(), system.lane(), schedule);
        Moments moments = simulator.run();
        if (schedule.implicit()) {
            system.remark("simulated with drift-implicit steps");
        }
        return List.of(
                Matrices.flattened(moments.covariance()),
                Matrices.flattened(moments.covarianceError()),
                Matrices.flattened(moments.correlation()),
                Matrices.flattened(moments.correlationError()),
                new double[] {schedule.steps() * schedule.step()},
                new double[] {schedule.step()},
                simulator.times(),
                Matrices.flattened(simulator.series()));
    }
}
