package org.trophic.engine.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.yaml.Node;

/** A swept variable. Its values are computed on tightening, so a range of any length takes no memory. */
public final class Variable {
    private static final MathContext TIDY = new MathContext(15);
    /** Tidying takes a microsecond, so it is done once, and only for ranges short enough for anyone to read. */
    private static final int LONGEST_TABLE = 65_536;

    private final String name;
    private final int size;
    private final boolean logarithmic;
    private final IntToDoubleFunction numbers;
    private final IntFunction<Node> nodes;
    private final int least;
    private final int most;
    private final boolean numeric;

    private Variable(
            String name,
            int size,
            boolean logarithmic,
            IntToDoubleFunction numbers,
            IntFunction<Node> nodes,
            int[] candidates) {
        this.name = name;
        this.size = size;
        this.logarithmic = logarithmic;
        this.numbers = numbers;
        this.nodes = nodes;
        Comparator<Integer> byValue = Comparator.comparingDouble(numbers::applyAsDouble);
        this.least = Arrays.stream(candidates).boxed().min(byValue).orElseThrow();
        this.most = Arrays.stream(candidates).boxed().max(byValue).orElseThrow();
        // NaN sorts last.
        this.numeric = !Double.isNaN(numbers.applyAsDouble(most));
    }

    @ApiStatus.Internal
    public static Variable listed(String name, List<Node> values) {
        double[] numbers = values.stream()
                .mapToDouble(node -> node instanceof Node.Scalar scalar ? Numbers.parse(scalar.text()) : Double.NaN)
                .toArray();
        double least = Arrays.stream(numbers).min().orElseThrow();
        boolean spansDecades = least > 0 && Arrays.stream(numbers).max().orElseThrow() >= 100 * least;
        return new Variable(
                name,
                numbers.length,
                spansDecades,
                i -> numbers[i],
                values::get,
                IntStream.range(0, numbers.length).toArray());
    }

    @ApiStatus.Internal
    public static Variable range(String name, double from, double to, int points, boolean logarithmic, int line) {
        double start = logarithmic ? StrictMath.log10(Math.abs(from)) : from;
        double end = logarithmic ? StrictMath.log10(Math.abs(to)) : to;
        IntToDoubleFunction computed = i -> {
            if (i == 0 || i == points - 1) {
                return i == 0 ? from : to;
            }
            double between = (start * (points - 1 - i) + end * i) / (points - 1);
            return logarithmic ? Math.copySign(StrictMath.pow(10, between), from) : between;
        };
        IntToDoubleFunction numbers = computed;
        if (points <= LONGEST_TABLE) {
            double[] table = IntStream.range(0, points)
                    .mapToDouble(i ->
                            i == 0 || i == points - 1 ? computed.applyAsDouble(i) : tidy(computed.applyAsDouble(i)))
                    .toArray();
            numbers = i -> table[i];
        }
        IntToDoubleFunction values = numbers;
        return new Variable(
                name,
                points,
                logarithmic,
                values,
                i -> new Node.Scalar(Numbers.format(values.applyAsDouble(i)), false, line),
                new int[] {0, points - 1});
    }

    /** So that a range gives 0.3, not 0.30000000000000004. */
    private static double tidy(double value) {
        return Double.isFinite(value) ? new BigDecimal(value).round(TIDY).doubleValue() : value;
    }

    public String name() {
        return name;
    }

    public int size() {
        return size;
    }

    public boolean isNumeric() {
        return numeric;
    }

    /** Whether its values are best shown on a logarithmic axis. */
    public boolean isLogarithmic() {
        return logarithmic;
    }

    /** NaN if the value is not a number. */
    public double number(int index) {
        return numbers.applyAsDouble(index);
    }

    public String json(int index) {
        return numeric ? Numbers.format(number(index)) : node(index).json();
    }

    /** The value as plain text, for a table cell or a legend. */
    public String label(int index) {
        if (!Double.isNaN(number(index))) {
            return Numbers.format(number(index));
        }
        return node(index) instanceof Node.Scalar scalar
                ? scalar.text()
                : node(index).json().replace("\"", "");
    }

    @ApiStatus.Internal
    public Node node(int index) {
        return nodes.apply(index);
    }

    @ApiStatus.Internal
    public List<Node> extremes() {
        return List.of(node(least), node(most));
    }
}
