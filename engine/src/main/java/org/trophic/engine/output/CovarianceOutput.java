package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.POPULATION;

import java.util.List;
import java.util.Set;
import org.trophic.engine.batch.Block;
import org.trophic.engine.output.definition.MetricsOutput;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolvedGroup;

/** The C that solves J C + C Jᵀ + Q = 0. */
public final class CovarianceOutput implements MetricsOutput {

    @Override
    public List<Part> parts() {
        return List.of(
                Part.whole(POPULATION, POPULATION).keepingTheExtinct().signed().charted(190));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.ALL_COVARIANCES);
    }

    @Override
    public List<Block> compute(SolvedGroup group) {
        return List.of(group.matrix(group::covariance));
    }
}
