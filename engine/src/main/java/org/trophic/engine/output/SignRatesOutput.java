package org.trophic.engine.output;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.trophic.engine.batch.Block;
import org.trophic.engine.output.definition.MetricsOutput;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolvedGroup;

/** Positive over negative net effects, and the shares of the positive and of the negative direct effects that switch. */
public final class SignRatesOutput implements MetricsOutput {

    @Override
    public List<Part> parts() {
        return List.of(
                Part.named("within.ratio"),
                Part.named("within.positive_to_negative"),
                Part.named("within.negative_to_positive"),
                Part.named("between.ratio"),
                Part.named("between.positive_to_negative").charted(90),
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
                                ratio(counts.netPositive, counts.netNegative),
                                ratio(counts.toNegative, counts.directPositive),
                                ratio(counts.toPositive, counts.directNegative))));
    }

    private static double ratio(int part, int whole) {
        return whole == 0 ? Double.NaN : (double) part / whole;
    }
}
