package org.trophic.engine.output.definition;

import java.util.List;
import java.util.Set;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.equilibrium.Ending;
import org.trophic.engine.model.equilibrium.SteadyState;

/** An output that is read off the nonlinear model, a scenario at a time. */
public non-sealed interface ModelOutput extends OutputDefinition {
    /** The numbers of each part, or an empty list if the scenario has none. */
    List<double[]> compute(Ending ending) throws Rejection;

    @Override
    default Set<Need> needs() {
        return Set.of(Need.DYNAMICS);
    }

    /** One that needs an equilibrium. */
    interface AtEquilibrium extends ModelOutput {
        List<double[]> compute(SteadyState state) throws Rejection;

        @Override
        default List<double[]> compute(Ending ending) throws Rejection {
            SteadyState state = ending.state();
            return state == null ? List.of() : compute(state);
        }
    }
}
