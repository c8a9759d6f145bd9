package org.trophic.engine.chart;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.trophic.engine.study.design.Sample;

/**
 * A factor and those of its values that are shown.
 *
 * @param among how many they were chosen from
 */
record Span(Factor factor, int[] indices, int among) {
    /** A study is too short to list more values, so more are those of a range, which are in order. */
    private static final int MAX_LISTED = 1 << 19;

    static Span held(Factor factor, int index) {
        return new Span(factor, new int[] {index}, 1);
    }

    /** At most {@code most} values. Those of a grid are evenly spread, with the first and the last among them. */
    static Span spread(Factor factor, int most) {
        Sample sample = factor.sample();
        return sample == null
                ? evenly(factor, factor.size(), place -> place, most)
                : new Span(factor, sample.spread(most), factor.size());
    }

    static Span within(Factor factor, Window window, int most) {
        IntToDoubleFunction numbers = factor.numbers();
        if (numbers == null || factor.sample() != null) {
            throw new ChartException("Only a grid of numbers can be zoomed, which '" + factor.name() + "' is not.");
        }
        IntPredicate reachesFrom = index -> numbers.applyAsDouble(index) >= window.from();
        IntPredicate keepsTo = index -> numbers.applyAsDouble(index) <= window.to();
        Span span;
        if (factor.size() <= MAX_LISTED) {
            int[] inside = IntStream.range(0, factor.size())
                    .filter(reachesFrom.and(keepsTo))
                    .toArray();
            span = evenly(factor, inside.length, place -> inside[place], most);
        } else {
            boolean rising = numbers.applyAsDouble(0) < numbers.applyAsDouble(factor.size() - 1);
            int first = Bisection.firstThat(rising ? reachesFrom : keepsTo, factor.size());
            int end = Bisection.firstThat((rising ? keepsTo : reachesFrom).negate(), factor.size());
            span = evenly(factor, Math.max(0, end - first), place -> first + place, most);
        }
        if (span.among == 0) {
            throw new ChartException("'" + factor.name() + "' has no value in the range to which the chart is zoomed.");
        }
        return span;
    }

    private static Span evenly(Factor factor, int among, IntUnaryOperator indexAt, int most) {
        int count = Math.min(among, most);
        int[] indices = IntStream.range(0, count)
                .map(i -> count == 1 ? 0 : (int) Math.round((double) i * (among - 1) / (count - 1)))
                .map(indexAt)
                .toArray();
        return new Span(factor, indices, among);
    }

    Json describe() {
        return factor.describe(indices, among);
    }
}
