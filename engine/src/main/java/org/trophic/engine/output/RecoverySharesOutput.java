package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.POPULATION;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.output.definition.LinearSystem;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolverOutput;
import org.trophic.engine.solver.modes.DominantVector;

/** The moduli of the dominant eigenvector's entries, summing to 1. They say who takes longest to recover. */
public final class RecoverySharesOutput implements SolverOutput {

    @Override
    public List<Part> parts() {
        return List.of(
                Part.whole(POPULATION).labelled("Share in the slowest mode").charted(140));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.EIGENVALUES);
    }

    @Override
    public List<double[]> compute(LinearSystem system) throws Rejection {
        double[] shares = DominantVector.of(system.survivorsJacobian(), system.modes());
        if (shares == null) {
            system.remark("no recovery shares, because no single mode is clearly the slowest");
            shares = new double[system.survivors().count()];
            Arrays.fill(shares, Double.NaN);
        }
        return List.of(system.survivors().spread(shares, Double.NaN));
    }
}
