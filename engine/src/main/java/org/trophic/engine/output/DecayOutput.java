package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.DISTANCE;
import static org.trophic.engine.setup.Axis.PATH_LENGTH;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.batch.Block;
import org.trophic.engine.numeric.Tally;
import org.trophic.engine.output.definition.MetricsOutput;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolvedGroup;
import org.trophic.engine.setup.PopulationIndex;

/** How the size of a net effect falls with the length of the shortest path and with the distance between the patches. */
public final class DecayOutput implements MetricsOutput {

    @Override
    public List<Part> parts() {
        return List.of(
                Part.named("by_path_length.mean", PATH_LENGTH)
                        .labelled("Mean |net effect|")
                        .chartedOnLogScale(110),
                Part.named("by_path_length.sd", PATH_LENGTH),
                Part.named("by_path_length.count", PATH_LENGTH),
                Part.named("by_distance.mean", DISTANCE).labelled("Mean |net effect|"),
                Part.named("by_distance.sd", DISTANCE),
                Part.named("by_distance.count", DISTANCE));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.JACOBIAN, Need.NET_EFFECTS);
    }

    @Override
    public List<Block> compute(SolvedGroup group) {
        int[][] distances = IntStream.range(0, group.setup.patches())
                .mapToObj(group.setup.landscape().topology()::distancesFrom)
                .toArray(int[][]::new);
        return group.numbersFromNetEffects(this, lane -> ofLane(group, lane, distances));
    }

    private static DoubleStream ofLane(SolvedGroup group, int lane, int[][] distances) {
        PopulationIndex index = group.populations;
        int size = index.size();
        EffectGraph graph = new EffectGraph(group.directEffects(lane), size);
        double[] net = group.netEffects(lane);
        Tally[] byPath =
                Stream.generate(Tally::new).limit(group.shape.pathLengths()).toArray(Tally[]::new);
        Tally[] byDistance =
                Stream.generate(Tally::new).limit(group.shape.distances()).toArray(Tally[]::new);
        for (int q = 0; q < size; q++) {
            int[] lengths = graph.pathLengths(q);
            for (int p = 0; p < size; p++) {
                if (lengths[p] > 0) {
                    byPath[Math.min(lengths[p], byPath.length) - 1].add(Math.abs(net[p * size + q]));
                    byDistance[distances[index.patchOf(q)][index.patchOf(p)]].add(Math.abs(net[p * size + q]));
                }
            }
        }
        return DoubleStream.concat(summaries(byPath), summaries(byDistance));
    }

    private static DoubleStream summaries(Tally[] bins) {
        return Stream.<ToDoubleFunction<Tally>>of(Tally::mean, Tally::standardDeviation, bin -> (double) bin.count())
                .flatMapToDouble(summary -> Arrays.stream(bins).mapToDouble(summary));
    }
}
