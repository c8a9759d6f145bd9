package org.trophic.engine.study.yaml;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.engine.study.text.Numbers;

/** What a piece of R code comes to, and how a study writes that. */
record RVector(List<Item> items) {
    /** Up to so many values read better as a list than as a range. */
    private static final int SHORT = 5;

    private static final int MAX_LISTED = 200;
    /** R prints as many, which hides that 0.1 + 0.2 is not 0.3. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final double EVEN_WITHIN = 1e-9;

    /**
     * @param name empty unless it has one
     * @param yaml empty for a number
     */
    record Item(String name, double number, String yaml) {
        static Item of(double number) {
            return new Item("", number, "");
        }

        static Item of(String yaml) {
            return new Item("", Double.NaN, yaml);
        }

        private String written() {
            return (name.isEmpty() ? "" : name + ": ") + (yaml.isEmpty() ? format(number) : yaml);
        }
    }

    int size() {
        return items.size();
    }

    /** NaN for what is no number. */
    double[] numbers() {
        return items.stream().mapToDouble(Item::number).toArray();
    }

    /** Empty if it is too long, or has names for only some items. {@code spliced} leaves out the brackets of a list. */
    Optional<String> asYaml(boolean spliced) {
        long named = items.stream().filter(item -> !item.name.isEmpty()).count();
        if (items.isEmpty() || size() > MAX_LISTED || (named > 0 && named < size())) {
            return Optional.empty();
        }
        String all = items.stream().map(Item::written).collect(joining(", "));
        return Optional.of(named > 0 ? "{" + all + "}" : spliced || size() == 1 ? all : "[" + all + "]");
    }

    /** Empty unless it has many numbers that are evenly spaced, or whose logarithms are. */
    Optional<String> asRange() {
        double[] numbers = numbers();
        if (size() <= SHORT) {
            return Optional.empty();
        }
        boolean linear = isEven(numbers);
        if (!linear && !isEven(Arrays.stream(numbers).map(Math::log).toArray())) {
            return Optional.empty();
        }
        return Optional.of("{from: " + format(numbers[0]) + ", to: " + format(numbers[size() - 1]) + ", points: "
                + size() + (linear ? "}" : ", scale: log}"));
    }

    private static boolean isEven(double[] numbers) {
        double step = (numbers[numbers.length - 1] - numbers[0]) / (numbers.length - 1);
        return step != 0
                && IntStream.range(0, numbers.length)
                        .allMatch(i -> Math.abs(numbers[0] + i * step - numbers[i]) <= EVEN_WITHIN * Math.abs(step));
    }

    private static String format(double number) {
        return Numbers.format(new BigDecimal(number).round(DIGITS).doubleValue());
    }
}
