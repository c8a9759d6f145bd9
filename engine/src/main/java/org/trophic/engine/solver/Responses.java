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
import org.trophic.engine.study.Study;

/** The outputs that describe how a system answers a press, a pulse or real noise. They are computed a scenario at a time. */
final class Responses {
    private final Set<Output> outputs;
    private final Job job;
    private final int lane;
    private final Scenario scenario;
    private final SparseMatrix jacobian;

    private Responses(Set<Output> outputs, Job job, int lane, Scenario scenario) {
        this.outputs = outputs;
        this.job = job;
        this.lane = lane;
        this.scenario = scenario;
        jacobian = job.jacobian(lane);
    }

    static void add(Study study, ScenarioRange range, Job job) {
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
        Shape shape = study.shape(range.first() + job.offset(0));
        outputs.forEach(output ->
                output.fields().forEach(field -> job.output.add(field.name(), Math.toIntExact(shape.width(field)))));
        for (int lane = 0; lane < job.input.lanes(); lane++) {
            Status status = job.outcomes.status(job.offset(lane));
            try {
                Responses responses =
                        new Responses(outputs, job, lane, study.scenario(range.first() + job.offset(lane)));
                if (status == Status.OK) {
                    responses.ofStable();
                } else if (status == Status.UNSTABLE) {
                    responses.ofUnstable();
                }
            } catch (Rejection rejection) {
                if (status == Status.OK) {
                    rejection.recordIn(job.outcomes, job.offset(lane));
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
            double[] shares = RecoveryShares.of(jacobian, modes);
            if (shares != null) {
                store(Output.RECOVERY_SHARES.label(), shares);
            } else {
                job.outcomes.remark(
                        job.offset(lane), "no recovery shares, because no single mode is clearly the slowest");
            }
        }
        if (outputs.contains(Output.SIMULATION)) {
            addSimulation(modes.spectrum());
        }
    }

    private void addNetEffects() throws Rejection {
        NetEffects.Solution solution = NetEffects.of(jacobian);
        if (solution == null) {
            throw Rejection.failed("the net effects did not converge: the Jacobian is too nearly singular");
        }
        job.outcomes.refined(job.offset(lane), solution.error(), solution.steps());
        job.output.block(Output.NET_EFFECTS.label()).setLane(lane, solution.effects());
    }

    private void addPulse() throws Rejection {
        PulseResponse response = PulseResponse.of(scenario, job.biomass(lane));
        store("pulse.time", response.time());
        job.output.block("pulse.relative_biomass").setLane(lane, response.relativeBiomass());
    }

    private void addSimulation(Spectrum spectrum) throws Rejection {
        Schedule schedule = Schedule.of(scenario, spectrum);
        Simulator simulator = new Simulator(scenario, job.biomass(lane), jacobian, job.noise(lane), schedule);
        Moments moments = simulator.run();
        job.output.block("simulation.covariance").setLane(lane, moments.covariance());
        job.output.block("simulation.covariance_se").setLane(lane, moments.covarianceError());
        job.output.block("simulation.correlation").setLane(lane, moments.correlation());
        job.output.block("simulation.correlation_se").setLane(lane, moments.correlationError());
        job.output.block("simulation.biomass").setLane(lane, simulator.series());
        store("simulation.time", simulator.times());
        store("simulation.duration", schedule.steps() * schedule.step());
        store("simulation.step", schedule.step());
        if (schedule.implicit()) {
            job.outcomes.remark(job.offset(lane), "simulated with drift-implicit steps");
        }
    }

    private void store(String field, double... values) {
        job.output.block(field).setLane(lane, values);
    }
}
