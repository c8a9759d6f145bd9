package org.trophic.engine.solver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.batch.Status;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.RefinedSolver;
import org.trophic.engine.output.definition.LinearSystem;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.SolverOutput;
import org.trophic.engine.setup.Axis;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Shape;
import org.trophic.engine.solver.lyapunov.CovarianceSolver;
import org.trophic.engine.solver.lyapunov.CovarianceTask;
import org.trophic.engine.study.Study;

/** Computes what a study's outputs need of this stage for one group of scenarios. What fails takes only its own outputs along. */
final class GroupSolver {
    private final Study study;
    private final long firstScenario;
    private final Set<Need> needs;
    private final List<Output> ownOutputs;
    private final Outcomes outcomes;
    private final Group output;
    private final CovarianceTask task;

    GroupSolver(Study study, ScenarioRange range, Group input, Outcomes outcomes) {
        this.study = study;
        this.outcomes = outcomes;
        firstScenario = range.first();
        needs = Need.of(study.outputs());
        ownOutputs = study.outputs().stream()
                .filter(asked -> asked.definition() instanceof SolverOutput)
                .toList();
        output = handedOn(input, needs.contains(Need.JACOBIAN));
        Setup setup = study.setup(firstScenario + input.offsets()[0]);
        CovarianceTask.Request request = new CovarianceTask.Request(
                needs.contains(Need.COVARIANCE),
                needs.contains(Need.SPECIES_SUMS),
                needs.contains(Need.PATCH_SUMS),
                needs.contains(Need.SOURCE_COVARIANCES));
        task = new CovarianceTask(setup, request, CovarianceLayout.of(setup, study.outputs()), input, output, outcomes);
    }

    /** The input without the blocks that the next stage has no use for. */
    private static Group handedOn(Group input, boolean withJacobian) {
        Map<String, Block> blocks = new LinkedHashMap<>(input.blocks());
        blocks.keySet()
                .removeAll(List.of(
                        ModelBlocks.JACOBIAN_LOW,
                        ModelBlocks.STABILITY_PROOF,
                        ModelBlocks.NOISE_AMPLITUDE,
                        ModelBlocks.NOISE_CORRELATION,
                        ModelBlocks.NOISE_SCALE,
                        ModelBlocks.NOISE_TIMESCALE));
        if (!withJacobian) {
            blocks.remove(ModelBlocks.JACOBIAN_HIGH);
        }
        return new Group(input.offsets(), withJacobian ? input.pattern() : new int[0], blocks);
    }

    Group solve(List<CovarianceSolver> solvers) {
        task.solveWith(solvers);
        Shape shape = study.shape(firstScenario + output.offsets()[0]);
        if (needs.contains(Need.NET_EFFECTS)) {
            output.add(SolverBlocks.NET_EFFECTS, shape.length(Axis.POPULATION) * shape.length(Axis.POPULATION));
        }
        for (Output asked : ownOutputs) {
            study.fields(asked).forEach(field -> output.add(field.name(), Math.toIntExact(shape.width(field))));
        }
        if (needs.contains(Need.NET_EFFECTS)
                || !ownOutputs.isEmpty()
                || !task.failures.isEmpty()
                || !task.sourceFailures.isEmpty()) {
            IntStream.range(0, output.lanes()).forEach(this::complete);
        }
        return output;
    }

    private void complete(int lane) {
        int offset = output.offsets()[lane];
        Status status = outcomes.status(offset);
        boolean hasEquilibrium = !Double.isNaN(output.block(ModelBlocks.BIOMASS).get(0, lane));
        if ((status != Status.OK && status != Status.UNSTABLE) || !hasEquilibrium) {
            return;
        }
        MissingOutputs missing = new MissingOutputs(study.outputs());
        missing.lack(Need.COVARIANCE, task.failures.get(lane));
        missing.lack(Need.SOURCE_COVARIANCES, task.sourceFailures.get(lane));
        LinearSystem system = new LinearSystem(study.scenario(firstScenario + offset), task, lane, outcomes, offset);
        if (status == Status.OK && needs.contains(Need.NET_EFFECTS)) {
            addNetEffects(system, lane, missing);
        }
        for (Output asked : ownOutputs) {
            if (asked.holdsFor(status) && !missing.contains(asked)) {
                try {
                    List<Field> fields = study.fields(asked);
                    List<double[]> parts = system.compute((SolverOutput) asked.definition(), asked.partsAmong(fields));
                    fields.forEach(field -> output.block(field.name())
                            .setLane(lane, parts.get(asked.fields().indexOf(field))));
                } catch (Rejection rejection) {
                    missing.add(asked, rejection.reason());
                }
            }
        }
        missing.recordIn(outcomes, offset);
    }

    private void addNetEffects(LinearSystem system, int lane, MissingOutputs missing) {
        RefinedSolver.Solution solution = RefinedSolver.negatedInverse(system.jacobian());
        if (solution == null) {
            missing.lack(Need.NET_EFFECTS, "the net effects did not converge: the Jacobian is too nearly singular");
        } else {
            system.refined(solution.error(), solution.steps());
            output.block(SolverBlocks.NET_EFFECTS).setLane(lane, solution.entries());
        }
    }
}
