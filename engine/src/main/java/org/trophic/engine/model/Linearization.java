package org.trophic.engine.model;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.model.equilibrium.Ending;
import org.trophic.engine.model.equilibrium.SteadyState;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.SparseTerms;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.output.definition.ModelOutput;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Survivors;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.Study;

/** One scenario at its equilibrium: the Jacobian, and the other numbers that later stages need, by block name. */
record Linearization(Sparsity sparsity, Survivors survivors, Map<String, double[]> values) {
    /** Records in {@code outcomes} what the dynamics were seen to do. Without an equilibrium the biomasses are NaN. */
    static Linearization of(Study study, long number, boolean withFlows, Outcomes outcomes, int offset)
            throws Rejection {
        Scenario scenario = study.scenario(number);
        Map<String, double[]> values = new LinkedHashMap<>();
        if (scenario.setup().web() instanceof Web.Jacobian given) {
            return of(
                    SparseMatrix.of(given.species(), given.matrix().at(scenario.point()), null),
                    given.biomass().at(scenario.point()),
                    values);
        }
        Ending ending = new Ending(scenario);
        ending.recordIn(outcomes, offset);
        SteadyState state = ending.state();
        int size = scenario.setup().populations();
        values.put(
                ModelBlocks.STABILITY_PROOF,
                new double[] {state != null && state.isProvedStable() ? ModelBlocks.PROVED : ModelBlocks.UNPROVED});
        if (withFlows) {
            values.put(ModelBlocks.DISPERSAL_FLOW, state == null ? missing(size) : state.dispersalTurnover());
            values.put(ModelBlocks.DEMOGRAPHIC_FLOW, state == null ? missing(size) : state.localTurnover());
        }
        for (Output output : study.outputs()) {
            if (output.definition() instanceof ModelOutput definition) {
                Iterator<double[]> parts = definition.compute(ending).iterator();
                for (Field field : output.fields()) {
                    values.put(
                            field.name(),
                            parts.hasNext()
                                    ? parts.next()
                                    : missing(study.shape(number).width(field)));
                }
            }
        }
        return state == null
                ? of(SparseTerms.diagonal(new double[size]), missing(size), values)
                : of(state.jacobian(), state.biomass(), values);
    }

    private static Linearization of(SparseMatrix jacobian, double[] biomass, Map<String, double[]> values)
            throws Rejection {
        if (!Double.isFinite(Matrices.largestMagnitude(jacobian.high()))) {
            throw Rejection.failed("the rates are too large to be represented");
        }
        values.put(ModelBlocks.BIOMASS, biomass);
        values.put(ModelBlocks.JACOBIAN_HIGH, jacobian.high());
        values.put(ModelBlocks.JACOBIAN_LOW, jacobian.low());
        return new Linearization(jacobian.sparsity(), Survivors.of(biomass), values);
    }

    private static double[] missing(long width) {
        return Block.missing(Math.toIntExact(width), 1).lane(0);
    }
}
