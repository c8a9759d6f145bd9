package org.trophic.engine.output.definition;

import java.util.List;
import org.trophic.engine.model.Rejection;

/** An output that takes heavy numerics on the Jacobian, a scenario at a time. */
public non-sealed interface SolverOutput extends OutputDefinition {
    /**
     * The numbers of each part, with matrices row by row. A part that the study does not {@linkplain LinearSystem#wants want} may be empty.
     *
     * @throws Rejection if they cannot be accurate. The output is then null, and the scenario's message gives the reason
     */
    List<double[]> compute(LinearSystem system) throws Rejection;
}
