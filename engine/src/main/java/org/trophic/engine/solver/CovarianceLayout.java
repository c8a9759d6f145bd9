package org.trophic.engine.solver;

import java.util.Set;
import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.numeric.lanes.Triangle;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Setup;

/** Which covariances the solver hands on, and where: all of them, or only those between populations of one species. */
public record CovarianceLayout(int species, int patches, boolean whole) {
    public static CovarianceLayout of(Setup setup, Set<Output> outputs) {
        return new CovarianceLayout(
                setup.species(), setup.patches(), Need.of(outputs).contains(Need.ALL_COVARIANCES));
    }

    @ApiStatus.Internal
    public int width() {
        return whole ? Triangle.size(species * patches) : species * Triangle.size(patches);
    }

    public int index(int p, int q) {
        if (whole) {
            return Triangle.index(p, q);
        }
        PopulationIndex populations = new PopulationIndex(species, patches);
        return populations.speciesOf(p) * Triangle.size(patches)
                + Triangle.index(populations.patchOf(p), populations.patchOf(q));
    }

    @ApiStatus.Internal
    public interface Visitor {
        void visit(int index, int p, int q);
    }

    @ApiStatus.Internal
    public void forEach(Visitor visitor) {
        for (int p = 0; p < species * patches; p++) {
            for (int q = p; q >= 0; q -= whole ? 1 : species) {
                visitor.visit(index(p, q), p, q);
            }
        }
    }
}
