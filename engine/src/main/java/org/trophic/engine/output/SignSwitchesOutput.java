package org.trophic.engine.output;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.trophic.engine.batch.Block;
import org.trophic.engine.output.definition.MetricsOutput;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolvedGroup;

/** How many direct and net effects have each sign, and how many change it (García-Callejas et al. 2019). */
public final class SignSwitchesOutput implements MetricsOutput {

    @Override
    public List<Part> parts() {
        return List.of(
                Part.named("within.net_positive"),
                Part.named("within.net_negative"),
                Part.named("within.direct_positive"),
                Part.named("within.direct_negative"),
                Part.named("within.positive_to_negative").charted(100),
                Part.named("within.negative_to_positive"),
                Part.named("between.net_positive"),
                Part.named("between.net_negative"),
                Part.named("between.direct_positive"),
                Part.named("between.direct_negative"),
                Part.named("between.positive_to_negative"),
                Part.named("between.negative_to_positive"));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.JACOBIAN, Need.NET_EFFECTS);
    }

    @Override
    public List<Block> compute(SolvedGroup group) {
        return group.numbersFromNetEffects(
                this,
                lane -> SignCounts.of(group, lane).stream()
                        .flatMapToDouble(counts -> DoubleStream.of(
                                counts.netPositive,
                                counts.netNegative,
                                counts.directPositive,
                                counts.directNegative,
                                counts.toNegative,
                                counts.toPositive)));
    }
}
