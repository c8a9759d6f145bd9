package org.trophic.engine.output;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.batch.Block;
import org.trophic.engine.output.definition.MetricsOutput;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolvedGroup;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Survivors;

/** Connectance, mean path length and modularity of the direct and of the net effects between different populations. */
public final class NetworkOutput implements MetricsOutput {

    @Override
    public List<Part> parts() {
        return List.of(
                Part.named("direct.connectance_within"),
                Part.named("direct.connectance_between"),
                Part.named("direct.path_length"),
                Part.named("direct.modularity"),
                Part.named("net.connectance_within"),
                Part.named("net.connectance_between"),
                Part.named("net.path_length"),
                Part.named("net.modularity").charted(120));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.JACOBIAN, Need.NET_EFFECTS);
    }

    @Override
    public List<Block> compute(SolvedGroup group) {
        PopulationIndex index = group.populations;
        return group.numbersFromNetEffects(
                this,
                lane -> Stream.of(group.directEffects(lane), group.netEffects(lane))
                        .flatMapToDouble(effects -> DoubleStream.of(
                                connectance(effects, index, group.survivors, true),
                                connectance(effects, index, group.survivors, false),
                                pathLength(effects, index.size()),
                                modularity(effects, index))));
    }

    private static double connectance(double[] effects, PopulationIndex index, Survivors survivors, boolean within) {
        int[] alive = survivors.populations();
        double links = 0;
        double pairs = 0;
        for (int p : alive) {
            for (int q : alive) {
                if (p != q && index.shareAPatch(p, q) == within) {
                    links += effects[p * index.size() + q] != 0 ? 1 : 0;
                    pairs++;
                }
            }
        }
        return links / pairs;
    }

    /** Over the pairs that are connected at all. */
    private static double pathLength(double[] effects, int size) {
        EffectGraph graph = new EffectGraph(effects, size);
        return IntStream.range(0, size)
                .flatMap(cause -> Arrays.stream(graph.pathLengths(cause)))
                .filter(length -> length > 0)
                .average()
                .orElse(Double.NaN);
    }

    /** The signed, weighted modularity of Gómez, Jensen and Arenas (2009), directed, with the patches as modules. */
    private static double modularity(double[] effects, PopulationIndex index) {
        int size = index.size();
        double excess = 0;
        double weight = 0;
        for (int sign : new int[] {1, -1}) {
            double[] received = new double[index.patches()];
            double[] exerted = new double[index.patches()];
            double inside = 0;
            for (int p = 0; p < size; p++) {
                for (int q = 0; q < size; q++) {
                    double strength = p == q ? 0 : Math.max(0, sign * effects[p * size + q]);
                    received[index.patchOf(p)] += strength;
                    exerted[index.patchOf(q)] += strength;
                    inside += index.shareAPatch(p, q) ? strength : 0;
                }
            }
            double total = Arrays.stream(received).sum();
            if (total > 0) {
                excess += sign
                        * (inside
                                - IntStream.range(0, received.length)
                                                .mapToDouble(x -> received[x] * exerted[x])
                                                .sum()
                                        / total);
            }
            weight += total;
        }
        return excess / weight;
    }
}
