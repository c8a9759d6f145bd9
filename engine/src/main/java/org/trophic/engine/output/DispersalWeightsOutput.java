package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.POPULATION;

import java.util.List;
import org.trophic.engine.model.dynamics.DensityDependence;
import org.trophic.engine.model.equilibrium.SteadyState;
import org.trophic.engine.output.definition.ModelOutput;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.setup.Dispersal;

/** The weight of each component in a population's density-dependent emigration. */
public final class DispersalWeightsOutput implements ModelOutput.AtEquilibrium {

    @Override
    public List<Part> parts() {
        return List.of(
                Part.named("self", POPULATION).charted(150),
                Part.named("prey", POPULATION),
                Part.named("predator", POPULATION),
                Part.named("passive", POPULATION));
    }

    @Override
    public boolean holdsWhenUnstable() {
        return true;
    }

    @Override
    public List<double[]> compute(SteadyState state) {
        DensityDependence dependence = state.dependence();
        return List.of(
                dependence.weights(Dispersal.Signal.SELF),
                dependence.weights(Dispersal.Signal.PREY),
                dependence.weights(Dispersal.Signal.PREDATOR),
                dependence.passiveWeights());
    }
}
