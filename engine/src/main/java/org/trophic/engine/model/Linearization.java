package org.trophic.engine.model;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trophic.engine.model.equilibrium.SteadyState;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.output.definition.ModelOutput;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Web;

/** One scenario at its equilibrium: the Jacobian, and the other numbers that later stages need, by block name. */
record Linearization(Sparsity sparsity, Map<String, double[]> values) {

    static Linearization of(Scenario scenario, List<Output> outputs, boolean withFlows) throws Rejection {
        Map<String, double[]> values = new LinkedHashMap<>();
        SparseMatrix jacobian;
        if (scenario.setup().web() instanceof Web.Jacobian given) {
            jacobian = SparseMatrix.of(given.species(), given.matrix().at(scenario.point()), null);
            values.put(ModelBlocks.BIOMASS, given.biomass().at(scenario.point()));
        } else {
            SteadyState state = new SteadyState(scenario);
            jacobian = state.jacobian();
            values.put(ModelBlocks.BIOMASS, state.biomass());
            if (withFlows) {
                values.put(ModelBlocks.DISPERSAL_FLOW, state.dispersalTurnover());
                values.put(ModelBlocks.DEMOGRAPHIC_FLOW, state.localTurnover());
            }
            outputs.forEach(output -> addOutput(output, state, values));
        }
        if (!Double.isFinite(Matrices.largestMagnitude(jacobian.high()))) {
            throw Rejection.failed("the rates are too large to be represented");
        }
        values.put(ModelBlocks.JACOBIAN_HIGH, jacobian.high());
        values.put(ModelBlocks.JACOBIAN_LOW, jacobian.low());
        return new Linearization(jacobian.sparsity(), values);
    }

    private static void addOutput(Output output, SteadyState state, Map<String, double[]> values) {
        if (output.definition() instanceof ModelOutput definition) {
            Iterator<double[]> parts = definition.compute(state).iterator();
            output.fields().forEach(field -> values.put(field.name(), parts.next()));
        }
    }
}
