package org.trophic.engine.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Status;
import org.trophic.engine.chart.Json;
import org.trophic.engine.explore.Column.OfVariable;
import org.trophic.engine.numeric.Tally;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.design.TableValues;

/** The scenarios by the value of one variable: their statuses, and the mean and spread of an output. */
final class Bins {
    /** A variable with no more values than this has a bin for each. */
    private static final int MAX_SEPARATE_VALUES = 128;

    private static final int MIN_BINS = 4;
    private static final int MAX_BINS = 32;

    /**
     * What the scenarios of a slice bring to their bins.
     *
     * @param rows those that pass the filters
     * @param statuses for each of them, the place of its status among all
     * @param values for each of them, the output; NaN if it does not count
     * @param logarithms of the values, to base 10; NaN unless the value is positive
     */
    record Input(int[] rows, int[] statuses, double[] values, double[] logarithms) {}

    private final OfVariable variable;
    private final double[] edges;
    private final Bin[] byNumber;

    /** Every text that was seen, whether or not it passed the filters; null once they are too many. */
    private @Nullable Map<String, Bin> byText;

    Bins(Study study, OfVariable variable) {
        this.variable = variable;
        edges = variable.isText() ? new double[0] : edges(study, variable);
        byNumber = new Bin[edges.length];
        Arrays.setAll(byNumber, bin -> new Bin());
        List<String> levels = variable.levels(study);
        Map<String, Bin> known = levels.isEmpty() ? new TreeMap<>() : new LinkedHashMap<>();
        levels.forEach(level -> known.put(level, new Bin()));
        byText = known;
    }

    /** The lower edge of each bin, ascending. They are evenly spaced on the variable's own scale. */
    static double[] edges(Study study, OfVariable column) {
        Variable variable = column.in(study);
        if (variable.size() <= MAX_SEPARATE_VALUES && !(variable.values() instanceof TableValues)) {
            return IntStream.range(0, variable.size())
                    .mapToDouble(index -> variable.number(index) + 0.0)
                    .sorted()
                    .distinct()
                    .toArray();
        }
        int[] extremes = variable.values().extremes();
        double least = variable.number(extremes[0]);
        double largest = variable.number(extremes[1]);
        boolean logarithmic = variable.isLogarithmic() && least > 0;
        int count = least == largest
                ? 1
                : (int) Math.max(MIN_BINS, Math.min(MAX_BINS, Math.sqrt((double) study.scenarioCount()) / 3));
        return IntStream.range(0, count)
                .mapToDouble(bin -> (double) bin / count)
                .map(share -> logarithmic
                        ? StrictMath.pow(least, 1 - share) * StrictMath.pow(largest, share)
                        : least * (1 - share) + largest * share)
                .sorted()
                .distinct()
                .toArray();
    }

    void add(Cells cells, Input input) {
        int[] rows = input.rows();
        if (cells.texts == null) {
            for (int i = 0; i < rows.length; i++) {
                double number = cells.numbers[rows[i]];
                byNumber[binOf(number)].add(number, input, i);
            }
            return;
        }
        Map<String, Bin> known = byText;
        if (known == null) {
            return;
        }
        List<Bin> bins = cells.texts.stream()
                .map(text -> known.computeIfAbsent(text, added -> new Bin()))
                .toList();
        for (int i = 0; i < rows.length; i++) {
            bins.get((int) cells.numbers[rows[i]]).add(Double.NaN, input, i);
        }
        if (known.size() > Column.MAX_LEVELS) {
            byText = null;
        }
    }

    /** A search with no early exit, whose branches the compiler can remove: drawn values defeat their prediction. */
    private int binOf(double number) {
        int bin = 0;
        for (int left = edges.length; left > 1; left -= left / 2) {
            int middle = bin + left / 2;
            bin = edges[middle] <= number ? middle : bin;
        }
        return bin;
    }

    /** Null for a variable with too many different texts. */
    @Nullable
    Json describe() {
        if (byText == null) {
            return null;
        }
        List<Json> bins = new ArrayList<>();
        Arrays.stream(byNumber).forEach(bin -> bins.add(bin.describe()));
        byText.forEach((text, bin) -> bins.add(bin.describe().with("level", text)));
        return new Json().with("column", variable.id()).with("bins", bins);
    }

    private static final class Bin {
        private final int[] statuses = new int[Status.values().length];
        private final Tally values = new Tally();
        private final Tally logarithms = new Tally();
        private double from = Double.POSITIVE_INFINITY;
        private double to = Double.NEGATIVE_INFINITY;

        void add(double number, Input input, int i) {
            statuses[input.statuses()[i]]++;
            if (number < from) {
                from = number;
            }
            if (number > to) {
                to = number;
            }
            if (!Double.isNaN(input.values()[i])) {
                values.add(input.values()[i]);
            }
            if (!Double.isNaN(input.logarithms()[i])) {
                logarithms.add(input.logarithms()[i]);
            }
        }

        Json describe() {
            return new Json()
                    .with("range", new double[] {from, to})
                    .with("statuses", statuses)
                    .with("count", values.count())
                    .with("values", meanAndSpread(values))
                    .with("logarithms", meanAndSpread(logarithms.count() == values.count() ? logarithms : new Tally()));
        }

        private static double[] meanAndSpread(Tally tally) {
            return new double[] {tally.mean(), tally.standardDeviation()};
        }
    }
}
