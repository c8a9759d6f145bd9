package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.POPULATION;

import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.model.equilibrium.SteadyState;
import org.trophic.engine.output.definition.ModelOutput;
import org.trophic.engine.output.definition.Part;

/** B* over B* without dispersal: above 1 in a sink, and below 1 in a source. */
public final class SourceSinkOutput implements ModelOutput.AtEquilibrium {

    @Override
    public List<Part> parts() {
        return List.of(Part.whole(POPULATION)
                .labelled("Biomass / biomass without dispersal")
                .asRatio()
                .charted(130));
    }

    @Override
    public boolean holdsWhenUnstable() {
        return true;
    }

    @Override
    public List<double[]> compute(SteadyState state) {
        double[] alone = state.biomassWithoutDispersal();
        return List.of(IntStream.range(0, alone.length)
                .mapToDouble(p -> state.biomass()[p] / alone[p])
                .toArray());
    }
}
