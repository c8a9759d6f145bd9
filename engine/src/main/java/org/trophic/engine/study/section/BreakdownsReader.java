package org.trophic.engine.study.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.trophic.engine.setup.Breakdowns;
import org.trophic.engine.setup.Distances;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Partition;
import org.trophic.engine.study.design.Values;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.Members;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** Reads the keys {@code spectrum}, {@code pair_synchrony} and {@code distance_synchrony}. */
final class BreakdownsReader {
    private static final int MAX_FREQUENCIES = 100_000;
    private static final Bounds FREQUENCY = new Bounds(0, 1e60, "a frequency from 0 to 1e60");
    private static final int MAX_PATCHES_FOR_ALL_PAIRS = 50;
    private static final int MAX_BINS = 1_000;
    private static final int USUAL_BINS = 10;

    /** Up to this many different distances, as on a ring or a line, each gets a bin of its own. */
    private static final int MAX_OWN_BINS = 20;

    private BreakdownsReader() {}

    static Breakdowns read(Section study, PopulationReader populations, Predicate<Output> wanted) {
        return new Breakdowns(
                study.section("spectrum", "frequencies")
                        .find("frequencies")
                        .map(BreakdownsReader::frequencies)
                        .orElse(List.of()),
                wanted.test(Output.PAIR_SYNCHRONY) ? pairs(study, populations.patches()) : List.of(),
                wanted.test(Output.DISTANCE_SYNCHRONY)
                        ? binEdges(study.section("distance_synchrony", "bins"), populations.landscape())
                        : List.of());
    }

    private static List<Double> frequencies(Value value) {
        if (!value.isMapping()) {
            return numbers(value, FREQUENCY, MAX_FREQUENCIES);
        }
        Values range = SweepReader.range(value, FREQUENCY, MAX_FREQUENCIES);
        value.context().hold(3L * range.size(), value);
        return IntStream.range(0, range.size()).mapToObj(range::number).toList();
    }

    private static List<Double> numbers(Value list, Bounds bounds, int most) {
        List<Value> items = list.items();
        if (items.isEmpty() || items.size() > most) {
            throw list.error("expected from 1 to " + Numbers.count(most) + " values, but found " + items.size(), "");
        }
        return items.stream().map(item -> item.number(bounds)).toList();
    }

    private static List<Partition> pairs(Section study, Members patches) {
        String example = "Write pair_synchrony: {pairs: [[1, 2], [1, 3]]}.";
        Value given = study.find("pair_synchrony")
                .map(value -> value.isList() ? value : value.section("pairs").get("pairs"))
                .orElse(null);
        if (given == null) {
            if (patches.count() > MAX_PATCHES_FOR_ALL_PAIRS) {
                throw study.get("outputs")
                        .error(
                                "among more than " + MAX_PATCHES_FOR_ALL_PAIRS
                                        + " patches, pair_synchrony must be told which pairs to compare",
                                example);
            }
            study.whole().context().hold((long) patches.count() * patches.count(), study.whole());
            // In this order a pair keeps its number when the number of patches is swept.
            return IntStream.range(0, patches.count())
                    .boxed()
                    .flatMap(y -> IntStream.range(0, y).mapToObj(x -> new Partition(x, y)))
                    .toList();
        }
        if (given.items().isEmpty()) {
            throw given.error("the list is empty", example);
        }
        return (given.items().stream().anyMatch(Value::isList) ? given.items() : List.of(given))
                .stream()
                        .map(pair ->
                                PerturbationReader.pair(pair, patches, "a pair has two different patches", example))
                        .toList();
    }

    private static List<Double> binEdges(Section section, Landscape landscape) {
        Value bins = section.find("bins").orElse(null);
        if (bins != null && bins.isList()) {
            List<Double> edges = numbers(bins, Bounds.NOT_NEGATIVE, MAX_BINS + 1);
            if (edges.size() < 2 || IntStream.range(1, edges.size()).anyMatch(i -> edges.get(i) <= edges.get(i - 1))) {
                throw bins.error(
                        "the edges of the bins must be two or more, and ascend",
                        "Write bins: [0, 100, 500], or a number of bins.");
            }
            return edges;
        }
        double[][] matrix = landscape.distances().matrix();
        double[] distances = IntStream.range(0, matrix.length)
                .boxed()
                .flatMapToDouble(x -> Arrays.stream(matrix[x], 0, x))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        int count = bins == null ? USUAL_BINS : bins.whole(1, MAX_BINS);
        List<Double> own = ownEdges(distances);
        if (distances.length == 0 || (bins == null && own.size() <= MAX_OWN_BINS + 1)) {
            return own;
        }
        return IntStream.rangeClosed(0, count)
                .mapToObj(edge -> distances[distances.length - 1] * edge / count)
                .toList();
    }

    /** 0, then each of the ascending distances once; cut short where they are too many. */
    private static List<Double> ownEdges(double[] distances) {
        List<Double> edges = new ArrayList<>(List.of(0.0));
        for (int i = 0; i < distances.length && edges.size() <= MAX_OWN_BINS + 1; i++) {
            if (i == 0 || !Distances.isWithin(distances[i], edges.get(edges.size() - 1))) {
                edges.add(distances[i]);
            }
        }
        return edges;
    }
}
