package org.trophic.engine.output;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.output.definition.LinearSystem;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolverOutput;
import org.trophic.engine.output.definition.StudyTraits;
import org.trophic.engine.solver.modes.DominantEigenvalue;

/** −max Re λ(J): the rate at which the slowest disturbance fades. */
public final class ResilienceOutput implements SolverOutput {

    @Override
    public List<Part> parts() {
        return List.of(Part.whole().charted(70));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.EIGENVALUES);
    }

    @Override
    public boolean holdsWhenUnstable() {
        return true;
    }

    @Override
    public boolean isDefaultFor(StudyTraits study) {
        return !study.noisy() || study.isSmall();
    }

    @Override
    public List<double[]> compute(LinearSystem system) throws Rejection {
        OptionalDouble dominant = DominantEigenvalue.realPart(system.survivorsJacobian());
        double resilience =
                dominant.isPresent() ? -dominant.getAsDouble() : system.modes().resilience();
        return List.of(new double[] {system.isStable() ? resilience : Math.min(0, resilience)});
    }
}
