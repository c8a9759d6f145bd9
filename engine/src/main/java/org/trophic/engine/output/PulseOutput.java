package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.POPULATION;
import static org.trophic.engine.setup.Axis.TIME;

import java.util.List;
import java.util.Set;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.output.definition.LinearSystem;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolverOutput;
import org.trophic.engine.output.definition.StudyTraits;
import org.trophic.engine.output.definition.Workload;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.solver.time.PulseResponse;

/** The nonlinear model's path after one biomass is multiplied by a factor. */
public final class PulseOutput implements SolverOutput {

    @Override
    public List<Part> parts() {
        return List.of(
                Part.named("time", TIME),
                Part.named("relative_biomass", TIME, POPULATION)
                        .labelled("Biomass / equilibrium")
                        .charted(10));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.PULSE);
    }

    @Override
    public boolean isDefaultFor(StudyTraits study) {
        return study.dynamic() && study.has("pulse");
    }

    @Override
    public double cost(Setup setup) {
        return 1e6 + 500 * Workload.cube(setup);
    }

    @Override
    public List<double[]> compute(LinearSystem system) throws Rejection {
        PulseResponse response = PulseResponse.of(system.scenario(), system.biomass());
        return List.of(response.time(), Matrices.flattened(response.relativeBiomass()));
    }
}
