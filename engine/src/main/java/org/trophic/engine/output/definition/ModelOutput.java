package org.trophic.engine.output.definition;

import java.util.List;
import java.util.Set;
import org.trophic.engine.model.equilibrium.SteadyState;

/** An output that is read off the nonlinear model at its equilibrium, a scenario at a time. */
public non-sealed interface ModelOutput extends OutputDefinition {
    /** The numbers of each part. */
    List<double[]> compute(SteadyState state);

    @Override
    default Set<Need> needs() {
        return Set.of(Need.DYNAMICS);
    }
}
