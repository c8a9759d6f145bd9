package org.trophic.engine.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.model.lanes.LaneEquilibria;
import org.trophic.engine.output.definition.ModelOutput;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.study.Study;

/** The fast path: Newton's method with scenarios in the processor's vector lanes. It leaves those that are out of the ordinary. */
final class LaneLinearizer implements Linearizer {
    @Override
    public List<Group> linearize(Study study, ScenarioRange range, BitSet open, Outcomes outcomes) {
        // An output of this stage reads an Ending, which only the general path makes.
        if (study.outputs().stream().anyMatch(output -> output.definition() instanceof ModelOutput)) {
            return List.of();
        }
        boolean withFlows = Need.of(study.outputs()).contains(Need.FLOWS);
        List<Group> groups = new ArrayList<>();
        for (BitSet members : bySetup(study, range, open).values()) {
            int[] offsets = members.stream().toArray();
            Setup setup = study.setup(range.first() + offsets[0]);
            if (LaneEquilibria.serves(setup)) {
                groups.addAll(new LaneEquilibria(setup, new ScenarioParameters(study.design(), range, offsets))
                        .solve(offsets, withFlows));
            }
        }
        for (Group group : groups) {
            for (int offset : group.offsets()) {
                open.clear(offset);
            }
        }
        return groups;
    }

    private static Map<Integer, BitSet> bySetup(Study study, ScenarioRange range, BitSet open) {
        if (study.hasOneStructure() && !open.isEmpty()) {
            return Map.of(0, open);
        }
        Map<Integer, BitSet> bySetup = new TreeMap<>();
        open.stream()
                .forEach(offset -> bySetup.computeIfAbsent(study.structure(range.first() + offset), key -> new BitSet())
                        .set(offset));
        return bySetup;
    }
}
