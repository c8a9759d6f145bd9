package org.trophic.engine.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.batch.Block;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Setup;

/** Connectance, mean path length and modularity of the direct and of the net effects between different populations. */
final class Network {
    private Network() {}

    static void add(Sheet sheet) {
        List<Block> fields = sheet.add(Output.NETWORK);
        for (int lane : sheet.okLanes()) {
            double[] values = Stream.of(sheet.directEffects(lane), sheet.netEffects(lane))
                    .flatMapToDouble(effects -> DoubleStream.of(
                            connectance(effects, sheet.setup, true),
                            connectance(effects, sheet.setup, false),
                            pathLength(effects, sheet.setup.populations()),
                            modularity(effects, sheet.setup)))
                    .toArray();
            for (int field = 0; field < values.length; field++) {
                fields.get(field).set(0, lane, values[field]);
            }
        }
    }

    private static double connectance(double[] effects, Setup setup, boolean within) {
        int size = setup.populations();
        double links = 0;
        for (int p = 0; p < size; p++) {
            for (int q = 0; q < size; q++) {
                if (p != q && effects[p * size + q] != 0 && (p / setup.species() == q / setup.species()) == within) {
                    links++;
                }
            }
        }
        return links / size / (within ? setup.species() - 1 : size - setup.species());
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
    private static double modularity(double[] effects, Setup setup) {
        int size = setup.populations();
        double excess = 0;
        double weight = 0;
        for (int sign : new int[] {1, -1}) {
            double[] received = new double[setup.patches()];
            double[] exerted = new double[setup.patches()];
            double inside = 0;
            for (int p = 0; p < size; p++) {
                for (int q = 0; q < size; q++) {
                    double strength = p == q ? 0 : Math.max(0, sign * effects[p * size + q]);
                    received[p / setup.species()] += strength;
                    exerted[q / setup.species()] += strength;
                    inside += p / setup.species() == q / setup.species() ? strength : 0;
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
