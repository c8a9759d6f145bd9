package org.trophic.engine.study.design;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.yaml.Node;

/** Values spaced evenly, on a linear or a logarithmic scale. They are computed on demand, so a long range takes no memory. */
public final class Range implements Values {
    private static final MathContext TIDY = new MathContext(15);
    /** Tidying takes a microsecond, so it is done once, and only for ranges short enough for anyone to read. */
    private static final int MAX_TABLE = 65_536;

    private final double from;
    private final double to;
    private final int points;
    private final boolean logarithmic;
    private final boolean snaps;
    private final int line;
    private final double start;
    private final double end;
    private final double @Nullable [] table;

    /** If it {@code snaps}, a value that misses a round number only by rounding is that number. */
    public Range(double from, double to, int points, boolean logarithmic, boolean snaps, int line) {
        this.from = from;
        this.to = to;
        this.points = points;
        this.logarithmic = logarithmic;
        this.snaps = snaps;
        this.line = line;
        start = logarithmic ? StrictMath.log10(Math.abs(from)) : from;
        end = logarithmic ? StrictMath.log10(Math.abs(to)) : to;
        table = points > MAX_TABLE
                ? null
                : IntStream.range(0, points).mapToDouble(this::compute).toArray();
    }

    private double compute(int index) {
        if (index == 0 || index == points - 1) {
            return index == 0 ? from : to;
        }
        double first = start * (points - 1 - index);
        double second = end * index;
        double between = (first + second) / (points - 1);
        double value = logarithmic ? Math.copySign(StrictMath.pow(10, between), from) : between;
        // Where the terms cancel, their rounding errors do not.
        double error = 2 * Math.ulp(1.0) * (Math.abs(first) + Math.abs(second)) / (points - 1);
        double round = snaps
                ? RoundNumbers.within(logarithmic ? Math.abs(value) * (3 * error + 2 * Math.ulp(1.0)) : error, value)
                : Double.NaN;
        if (!Double.isNaN(round)) {
            return round;
        }
        return points <= MAX_TABLE && Double.isFinite(value)
                ? new BigDecimal(value).round(TIDY).doubleValue()
                : value;
    }

    @Override
    public int size() {
        return points;
    }

    @Override
    public double number(int index) {
        return table == null ? compute(index) : table[index];
    }

    @Override
    public Node node(int index) {
        return new Node.Scalar(Numbers.format(number(index)), false, line);
    }

    @Override
    public boolean isLogarithmic() {
        return logarithmic;
    }

    @Override
    public int nearest(double number) {
        double place = ((logarithmic ? StrictMath.log10(Math.abs(number)) : number) - start) / (end - start);
        return (int) Math.max(0, Math.min(points - 1, Math.round(place * (points - 1))));
    }

    @Override
    public int[] extremes() {
        return from <= to ? new int[] {0, points - 1} : new int[] {points - 1, 0};
    }
}
