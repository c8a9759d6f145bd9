package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.DISTANCE_BIN;
import static org.trophic.engine.setup.Axis.SPECIES;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.batch.Block;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.Tally;
import org.trophic.engine.output.definition.MetricsOutput;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolvedGroup;
import org.trophic.engine.output.definition.StudyTraits;
import org.trophic.engine.setup.Breakdowns;
import org.trophic.engine.setup.PopulationIndex;

/** A correlogram: for each species, the mean correlation over the pairs of occupied patches whose distance lies in a bin. */
public final class DistanceSynchronyOutput implements MetricsOutput {
    @Override
    public List<Part> parts() {
        return List.of(
                Part.named("distance", DISTANCE_BIN),
                Part.named("mean", DISTANCE_BIN, SPECIES)
                        .labelled("Synchrony by distance, mean over pairs of patches")
                        .asCorrelation()
                        .charted(17),
                Part.named("pairs", DISTANCE_BIN, SPECIES).labelled("Pairs of patches"),
                Part.named("from", DISTANCE_BIN).labelled("Lower edge of the bin"),
                Part.named("to", DISTANCE_BIN).labelled("Upper edge of the bin"));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.COVARIANCE, Need.PATCHES);
    }

    @Override
    public boolean isDefaultFor(StudyTraits study) {
        return study.noisy() && study.has("distance_synchrony");
    }

    @Override
    public List<Block> compute(SolvedGroup group) {
        Breakdowns bins = group.setup.breakdowns();
        PopulationIndex index = group.populations;
        double[][] distances = group.setup.landscape().distances().matrix();
        Tally[] apart = Stream.generate(Tally::new).limit(bins.bins()).toArray(Tally[]::new);
        double[][] sums = Matrices.zero(bins.bins() * index.species(), group.lanes());
        double[] pairs = new double[sums.length];
        for (int x = 0; x < index.patches(); x++) {
            for (int y = 0; y < x; y++) {
                int bin = bins.binOf(distances[x][y]);
                if (bin == Breakdowns.NO_BIN) {
                    continue;
                }
                apart[bin].add(distances[x][y]);
                for (int i = 0; i < index.species(); i++) {
                    int p = index.population(i, x);
                    int q = index.population(i, y);
                    if (group.survivors.contains(p) && group.survivors.contains(q)) {
                        LaneMath.add(sums[bin * index.species() + i], group.correlation(p, q));
                        pairs[bin * index.species() + i]++;
                    }
                }
            }
        }
        Arrays.setAll(
                sums,
                entry -> Arrays.stream(sums[entry])
                        .map(sum -> sum / pairs[entry])
                        .toArray());
        List<Double> edges = bins.binEdges();
        return List.of(
                // An empty bin stands at its middle.
                inEveryLane(
                        group,
                        apart.length,
                        bin -> apart[bin].count() > 0 ? apart[bin].mean() : (edges.get(bin) + edges.get(bin + 1)) / 2),
                Block.of(List.of(sums), group.lanes()),
                inEveryLane(group, pairs.length, entry -> pairs[entry]),
                inEveryLane(group, apart.length, edges::get),
                inEveryLane(group, apart.length, bin -> edges.get(bin + 1)));
    }

    private static Block inEveryLane(SolvedGroup group, int width, IntToDoubleFunction value) {
        double[][] entries = Matrices.zero(width, group.lanes());
        IntStream.range(0, width).forEach(entry -> Arrays.fill(entries[entry], value.applyAsDouble(entry)));
        return Block.of(List.of(entries), group.lanes());
    }
}
