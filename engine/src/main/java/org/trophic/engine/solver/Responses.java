package org.trophic.engine.solver;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.batch.Status;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Spectrum;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Shape;
import org.trophic.engine.solver.lyapunov.CovarianceTask;
import org.trophic.engine.solver.modes.DominantVector;
import org.trophic.engine.solver.modes.Modes;
import org.trophic.engine.solver.modes.RefinedInverse;
import org.trophic.engine.solver.time.Moments;
import org.trophic.engine.solver.time.PulseResponse;
import org.trophic.engine.solver.time.Schedule;
import org.trophic.engine.solver.time.Simulator;
import org.trophic.engine.study.Study;

/** The outputs that describe how a system answers a press, a pulse or real noise. They are computed a scenario at a time. */
final class Responses {
    private final Set<Output> outputs;
    private final CovarianceTask task;
    private final int lane;
    private final Scenario scenario;
    private final SparseMatrix jacobian;

    private Responses(Set<Output> outputs, CovarianceTask task, int lane, Scenario scenario) {
        this.outputs = outputs;
        this.task = task;
        this.lane = lane;
        this.scenario = scenario;
        jacobian = task.jacobian(lane);
    }

    static void add(Study study, ScenarioRange range, CovarianceTask task) {
        Set<Output> outputs = EnumSet.noneOf(Output.class);
        for (Output output : study.outputs()) {
            if (output.needsNetEffects()) {
                outputs.add(Output.NET_EFFECTS);
            }
            if (output == Output.RESILIENCE
                    || output == Output.RECOVERY_SHARES
                    || output == Output.PULSE
                    || output == Output.SIMULATION) {
                outputs.add(output);
            }
        }
        if (outputs.isEmpty()) {
            return;
        }
        Shape shape = study.shape(range.first() + task.offset(0));
        outputs.forEach(output ->
                output.fields().forEach(field -> task.output.add(field.name(), Math.toIntExact(shape.width(field)))));
        for (int lane = 0; lane < task.input.lanes(); lane++) {
            Status status = task.outcomes.status(task.offset(lane));
            try {
                Responses responses =
                        new Responses(outputs, task, lane, study.scenario(range.first() + task.offset(lane)));
                if (status == Status.OK) {
                    responses.ofStable();
                } else if (status == Status.UNSTABLE) {
                    responses.ofUnstable();
                }
            } catch (Rejection rejection) {
                if (status == Status.OK) {
                    rejection.recordIn(task.outcomes, task.offset(lane));
                }
            }
        }
    }

    private void ofUnstable() throws Rejection {
        if (outputs.contains(Output.RESILIENCE)) {
            store(
                    Output.RESILIENCE.label(),
                    Math.min(0, Modes.of(jacobian, false).resilience()));
        }
    }

    private void ofStable() throws Rejection {
        if (outputs.contains(Output.NET_EFFECTS)) {
            addNetEffects();
        }
        if (outputs.contains(Output.PULSE)) {
            addPulse();
        }
        if (Collections.disjoint(outputs, List.of(Output.RESILIENCE, Output.RECOVERY_SHARES, Output.SIMULATION))) {
            return;
        }
        Modes modes = Modes.of(jacobian, true);
        if (outputs.contains(Output.RESILIENCE)) {
            store(Output.RESILIENCE.label(), modes.resilience());
        }
        if (outputs.contains(Output.RECOVERY_SHARES)) {
            double[] shares = DominantVector.of(jacobian, modes);
            if (shares != null) {
                store(Output.RECOVERY_SHARES.label(), shares);
            } else {
                task.outcomes.remark(
                        task.offset(lane), "no recovery shares, because no single mode is clearly the slowest");
            }
        }
        if (outputs.contains(Output.SIMULATION)) {
            addSimulation(modes.spectrum());
        }
    }

    private void addNetEffects() throws Rejection {
        RefinedInverse.Solution solution = RefinedInverse.of(jacobian);
        if (solution == null) {
            throw Rejection.failed("the net effects did not converge: the Jacobian is too nearly singular");
        }
        task.outcomes.refined(task.offset(lane), solution.error(), solution.steps());
        task.output.block(Output.NET_EFFECTS.label()).setLane(lane, solution.effects());
    }

    private void addPulse() throws Rejection {
        PulseResponse response = PulseResponse.of(scenario, task.biomass(lane));
        store("pulse.time", response.time());
        task.output.block("pulse.relative_biomass").setLane(lane, response.relativeBiomass());
    }

    private void addSimulation(Spectrum spectrum) throws Rejection {
        Schedule schedule = Schedule.of(scenario, spectrum);
        Simulator simulator = new Simulator(scenario, task.biomass(lane), jacobian, task.noise(lane), schedule);
        Moments moments = simulator.run();
        task.output.block("simulation.covariance").setLane(lane, moments.covariance());
        task.output.block("simulation.covariance_se").setLane(lane, moments.covarianceError());
        task.output.block("simulation.correlation").setLane(lane, moments.correlation());
        task.output.block("simulation.correlation_se").setLane(lane, moments.correlationError());
        task.output.block("simulation.biomass").setLane(lane, simulator.series());
        store("simulation.time", simulator.times());
        store("simulation.duration", schedule.steps() * schedule.step());
        store("simulation.step", schedule.step());
        if (schedule.implicit()) {
            task.outcomes.remark(task.offset(lane), "simulated with drift-implicit steps");
        }
    }

    private void store(String field, double... values) {
        task.output.block(field).setLane(lane, values);
    }
}
