package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.POPULATION;

import java.util.List;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.equilibrium.SteadyState;
import org.trophic.engine.output.definition.ModelOutput;
import org.trophic.engine.output.definition.Part;

/** The biomass that the row's population loses to the column's in a unit of time, laid out as in the R package fluxweb. */
public final class FluxesOutput implements ModelOutput.AtEquilibrium {
    @Override
    public List<Part> parts() {
        return List.of(Part.whole(POPULATION, POPULATION)
                .labelled("Flux, from the row to the column")
                .keepingTheExtinct()
                .chartedOnLogScale(185));
    }

    @Override
    public boolean holdsWhenUnstable() {
        return true;
    }

    @Override
    public List<double[]> compute(SteadyState state) throws Rejection {
        return List.of(state.fluxes());
    }
}
