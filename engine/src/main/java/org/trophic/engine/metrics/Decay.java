package org.trophic.engine.metrics;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.batch.Block;
import org.trophic.engine.numeric.Tally;
import org.trophic.engine.setup.Output;

/** How the size of a net effect falls with the length of the shortest path and with the distance between the patches. */
final class Decay {
    private static final int FIELDS_PER_AXIS = 3;

    private Decay() {}

    static void add(Sheet sheet) {
        List<Block> fields = sheet.add(Output.DECAY);
        int size = sheet.setup.populations();
        int species = sheet.setup.species();
        int[][] distances = IntStream.range(0, sheet.setup.patches())
                .mapToObj(sheet.setup.landscape().topology()::distancesFrom)
                .toArray(int[][]::new);
        for (int lane : sheet.okLanes()) {
            EffectGraph graph = new EffectGraph(sheet.directEffects(lane), size);
            double[] net = sheet.netEffects(lane);
            Tally[] byPath =
                    Stream.generate(Tally::new).limit(sheet.shape.pathLengths()).toArray(Tally[]::new);
            Tally[] byDistance =
                    Stream.generate(Tally::new).limit(sheet.shape.distances()).toArray(Tally[]::new);
            for (int q = 0; q < size; q++) {
                int[] lengths = graph.pathLengths(q);
                for (int p = 0; p < size; p++) {
                    if (lengths[p] == 0) {
                        continue;
                    }
                    byPath[Math.min(lengths[p], byPath.length) - 1].add(Math.abs(net[p * size + q]));
                    byDistance[distances[q / species][p / species]].add(Math.abs(net[p * size + q]));
                }
            }
            store(byPath, fields, lane);
            store(byDistance, fields.subList(FIELDS_PER_AXIS, fields.size()), lane);
        }
    }

    private static void store(Tally[] bins, List<Block> fields, int lane) {
        for (int bin = 0; bin < bins.length; bin++) {
            fields.get(0).set(bin, lane, bins[bin].mean());
            fields.get(1).set(bin, lane, bins[bin].standardDeviation());
            fields.get(2).set(bin, lane, (double) bins[bin].count());
        }
    }
}
