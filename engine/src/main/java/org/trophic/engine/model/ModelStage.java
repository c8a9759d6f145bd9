package org.trophic.engine.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.JacobianBatch;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.model.noise.NoiseAmplitudes;
import org.trophic.engine.model.space.Areas;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.study.Study;

/** The work of the model service. A pure function, safe to call from many threads. */
public final class ModelStage {
    private ModelStage() {}

    public static JacobianBatch run(Study study, ScenarioRange range) {
        return run(study, range, Linearizer.ALL);
    }

    static JacobianBatch run(Study study, ScenarioRange range, List<Linearizer> linearizers) {
        Outcomes outcomes = new Outcomes(range.count());
        BitSet open = new BitSet();
        open.set(0, range.count());
        List<Group> groups = new ArrayList<>();
        for (Linearizer linearizer : linearizers) {
            groups.addAll(linearizer.linearize(study, range, open, outcomes));
        }
        boolean withNoise = Need.of(study.outputs()).contains(Need.NOISE);
        for (Group group : groups) {
            Setup setup = study.setup(range.first() + group.offsets()[0]);
            ScenarioParameters parameters = new ScenarioParameters(study.design(), range, group.offsets());
            Areas.addTo(group, setup, parameters);
            if (withNoise) {
                NoiseAmplitudes.addTo(group, setup, parameters);
            }
        }
        return new JacobianBatch(range, outcomes, groups);
    }
}
