package org.trophic.engine.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.CovarianceBatch;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.output.definition.MetricsOutput;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.SolvedGroup;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.solver.CovarianceLayout;
import org.trophic.engine.study.Study;

/** The work of the metrics service. A pure function, safe to call from many threads. */
public final class MetricsStage {
    private MetricsStage() {}

    public static ResultBatch run(Study study, CovarianceBatch batch) {
        Outcomes outcomes = batch.outcomes().copy();
        boolean withCovariance = Need.of(study.outputs()).contains(Need.COVARIANCE);
        List<Group> groups = new ArrayList<>();
        for (Group input : batch.groups()) {
            long scenario = batch.range().first() + input.offsets()[0];
            Setup setup = study.setup(scenario);
            SolvedGroup solved = new SolvedGroup(
                    setup, study.shape(scenario), CovarianceLayout.of(setup, study.outputs()), input, outcomes);
            Group results = new Group(input.offsets(), new int[0]);
            study.outputs().forEach(output -> add(output, study.fields(output), solved, results));
            if (withCovariance) {
                LargeNoise.warn(solved, input.offsets(), outcomes);
            }
            groups.add(results);
        }
        return new ResultBatch(batch.range(), outcomes, groups);
    }

    private static void add(Output output, List<Field> fields, SolvedGroup solved, Group results) {
        List<Block> computed =
                output.definition() instanceof MetricsOutput definition ? definition.compute(solved) : List.of();
        Block biomass = solved.biomass();
        boolean needsEquilibrium = output.definition() instanceof MetricsOutput;
        int[] without = IntStream.range(0, solved.lanes())
                .filter(lane -> !output.holdsFor(solved.status(lane))
                        || (needsEquilibrium && Double.isNaN(biomass.get(0, lane))))
                .toArray();
        for (Field field : fields) {
            Block block = computed.isEmpty()
                    ? solved.block(field.name())
                    : computed.get(output.fields().indexOf(field));
            results.blocks()
                    .put(
                            field.name(),
                            ExtinctEntries.cleared(block, Output.partOf(field), solved)
                                    .without(without));
        }
    }
}
