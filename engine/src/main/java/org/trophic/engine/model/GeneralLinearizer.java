package org.trophic.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Survivors;
import org.trophic.engine.study.Study;

/** The general path: one scenario at a time, of any kind. */
final class GeneralLinearizer implements Linearizer {

    @Override
    public List<Group> linearize(Study study, ScenarioRange range, BitSet open, Outcomes outcomes) {
        boolean withFlows = Need.of(study.outputs()).contains(Need.FLOWS);
        Map<Kind, GroupBuilder> groups = new LinkedHashMap<>();
        for (int offset = open.nextSetBit(0); offset >= 0; offset = open.nextSetBit(offset + 1)) {
            long scenario = range.first() + offset;
            try {
                Linearization linear = Linearization.of(study, scenario, withFlows, outcomes, offset);
                GroupBuilder builder = groups.computeIfAbsent(
                        new Kind(study.setup(scenario), linear.sparsity(), linear.survivors()),
                        kind -> new GroupBuilder());
                builder.offsets.add(offset);
                builder.members.add(linear);
            } catch (Rejection rejection) {
                rejection.recordIn(outcomes, offset);
            }
        }
        open.clear();
        return groups.values().stream().map(GroupBuilder::group).toList();
    }

    /** Scenarios of one kind can be solved side by side. A study holds each setup once, so identity tells them apart. */
    private record Kind(Setup setup, Sparsity sparsity, Survivors survivors) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Kind that
                    && setup == that.setup
                    && sparsity.equals(that.sparsity)
                    && survivors.equals(that.survivors);
        }

        @Override
        public int hashCode() {
            return Objects.hash(System.identityHashCode(setup), sparsity, survivors);
        }
    }

    private static final class GroupBuilder {
        private final IntStream.Builder offsets = IntStream.builder();
        private final List<Linearization> members = new ArrayList<>();

        Group group() {
            Group group = new Group(
                    offsets.build().toArray(), members.get(0).sparsity().packed());
            members.get(0).values().forEach((name, first) -> {
                Block block = group.add(name, first.length);
                for (int lane = 0; lane < members.size(); lane++) {
                    block.setLane(
                            lane, requireNonNull(members.get(lane).values().get(name)));
                }
            });
            return group;
        }
    }
}
