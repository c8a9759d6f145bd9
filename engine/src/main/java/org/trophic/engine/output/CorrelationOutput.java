package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.POPULATION;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.trophic.engine.batch.Block;
import org.trophic.engine.output.definition.MetricsOutput;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolvedGroup;
import org.trophic.engine.output.definition.StudyTraits;

/** C_pq / √(C_pp C_qq); null where a variance is 0. */
public final class CorrelationOutput implements MetricsOutput {

    @Override
    public List<Part> parts() {
        return List.of(Part.whole(POPULATION, POPULATION).asCorrelation().charted(160));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.ALL_COVARIANCES);
    }

    @Override
    public boolean isDefaultFor(StudyTraits study) {
        return study.noisy() && study.isSmall();
    }

    @Override
    public List<Block> compute(SolvedGroup group) {
        return List.of(group.matrix((p, q) -> {
            double[] values = group.correlation(p, q);
            // The diagonal is 1 exactly.
            return p.equals(q) ? Arrays.stream(values).map(Math::signum).toArray() : values;
        }));
    }
}
