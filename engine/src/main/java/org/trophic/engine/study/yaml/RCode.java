package org.trophic.engine.study.yaml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.yaml.RVector.Item;

/** Works out the little of R in which people write their values, so that an error can say what to write instead. */
final class RCode {
    private static final int MAX_VALUES = 50_000;
    /** R's own allowance for rounding in the length of a sequence. */
    private static final double FUZZ = 1e-10;

    private static final String WORD = "[$\\p{L}][\\p{L}\\p{N}_.]*+(?: ++[\\p{L}\\p{N}_.]++)*+";
    private static final String STRING = "\"[^\"\\\\\\n]*+\"|'[^'\\\\\\n]*+'";
    private static final Pattern NUMBER = token("((?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+)L?");
    private static final Pattern FUNCTION = token("([a-z][a-z0-9_]*+)\\(\\s*+");
    private static final Pattern NAME = token("(" + WORD + "|" + STRING + ") *+=");
    private static final Pattern TEXT = token("(" + WORD + "|" + STRING + ")");
    private static final Pattern SUM = token("([-+])");
    private static final Pattern PRODUCT = token("(\\*(?!\\*)|/)");
    private static final Pattern COLON = token("(:)");
    private static final Pattern POWER = token("(\\^|\\*\\*)");
    private static final Pattern OPEN = token("(\\()");
    private static final Pattern CLOSE = Pattern.compile("\\s*+(\\))");
    private static final Pattern COMMA = token("(,)\\s*+");

    private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
            Map.of("sqrt", Math::sqrt, "exp", Math::exp, "log", Math::log, "log10", Math::log10);

    private static final class NotUnderstood extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private record Argument(String name, RVector value) {}

    private final String code;
    private int position;
    private int depth;
    private int valuesLeft = MAX_VALUES;

    /** {@code code} may go on after the expression. */
    RCode(String code) {
        this.code = code;
    }

    Optional<RVector> evaluate() {
        try {
            return Optional.of(sum());
        } catch (NotUnderstood e) {
            return Optional.empty();
        }
    }

    /** How much of the code was evaluated. */
    int length() {
        return position;
    }

    private static Pattern token(String pattern) {
        return Pattern.compile(" *+" + pattern);
    }

    private @Nullable String take(Pattern token) {
        Matcher next = token.matcher(code).region(position, code.length());
        if (!next.lookingAt()) {
            return null;
        }
        position = next.end();
        return next.group(1);
    }

    private static void require(boolean understood) {
        if (!understood) {
            throw new NotUnderstood();
        }
    }

    private RVector sum() {
        RVector value = product();
        for (String sign = take(SUM); sign != null; sign = take(SUM)) {
            value = combine(value, product(), sign.equals("+") ? Double::sum : (a, b) -> a - b);
        }
        return value;
    }

    private RVector product() {
        RVector value = sequence();
        for (String sign = take(PRODUCT); sign != null; sign = take(PRODUCT)) {
            value = combine(value, sequence(), sign.equals("*") ? (a, b) -> a * b : (a, b) -> a / b);
        }
        return value;
    }

    private RVector sequence() {
        RVector value = signed();
        if (take(COLON) == null) {
            return value;
        }
        double from = single(value);
        double to = single(signed());
        return stepping(from, to, to < from ? -1 : 1);
    }

    private RVector signed() {
        require(++depth < Limits.DEPTH);
        String sign = take(SUM);
        RVector value;
        if (sign == null) {
            RVector base = atom();
            value = take(POWER) == null ? base : combine(base, signed(), Math::pow);
        } else {
            value = map(signed(), sign.equals("-") ? x -> -x : x -> x);
        }
        depth--;
        return value;
    }

    private RVector atom() {
        String number = take(NUMBER);
        if (number != null) {
            return numbers(1, i -> Double.parseDouble(number));
        }
        String function = take(FUNCTION);
        if (function != null) {
            return call(function, arguments());
        }
        if (take(OPEN) != null) {
            RVector value = sum();
            require(take(CLOSE) != null);
            return value;
        }
        String text = take(TEXT);
        if (text == null) {
            throw new NotUnderstood();
        }
        return new RVector(List.of(Item.of(
                switch (text) {
                    case "TRUE" -> "true";
                    case "FALSE" -> "false";
                    default -> text;
                })));
    }

    private List<Argument> arguments() {
        List<Argument> arguments = new ArrayList<>();
        do {
            String name = take(NAME);
            arguments.add(new Argument(name == null ? "" : name, sum()));
        } while (take(COMMA) != null);
        require(take(CLOSE) != null);
        return arguments;
    }

    private RVector call(String function, List<Argument> arguments) {
        return switch (function) {
            case "c" -> joined(arguments, true);
            case "list" -> joined(arguments, false);
            case "seq" -> seq(bound(arguments, "from", "to", "by", "length.out"));
            case "seq_len" -> stepping(1, single(bound(arguments, "length.out").get("length.out")), 1);
            case "rep" -> rep(bound(arguments, "x", "times"));
            default -> {
                DoubleUnaryOperator known = FUNCTIONS.get(function);
                if (known == null || arguments.size() != 1) {
                    throw new NotUnderstood();
                }
                yield map(arguments.get(0).value, known);
            }
        };
    }

    /** As in R: first by name, which may be cut short, and then by place. */
    private static Map<String, RVector> bound(List<Argument> arguments, String... parameters) {
        List<String> free = new ArrayList<>(List.of(parameters));
        Map<String, RVector> bound = new HashMap<>();
        for (boolean named : new boolean[] {true, false}) {
            for (Argument argument : arguments) {
                if (argument.name.isEmpty() != named) {
                    String parameter = free.stream()
                            .filter(name -> name.startsWith(argument.name))
                            .findFirst()
                            .orElseThrow(NotUnderstood::new);
                    free.remove(parameter);
                    bound.put(parameter, argument.value);
                }
            }
        }
        return bound;
    }

    private RVector joined(List<Argument> arguments, boolean flat) {
        List<Item> items = new ArrayList<>();
        for (Argument argument : arguments) {
            spend(argument.value.size());
            if (flat && argument.name.isEmpty()) {
                items.addAll(argument.value.items());
            } else {
                items.add(new Item(
                        argument.name, Double.NaN, argument.value.asYaml(false).orElseThrow(NotUnderstood::new)));
            }
        }
        return new RVector(items);
    }

    private RVector seq(Map<String, RVector> given) {
        if (given.size() == 1) {
            return stepping(1, single(given.get("from")), 1);
        }
        require(given.size() <= 3);
        double from = single(given.get("from"));
        if (!given.containsKey("length.out")) {
            double to = single(given.get("to"));
            return stepping(from, to, given.containsKey("by") ? single(given.get("by")) : to < from ? -1 : 1);
        }
        double count = Math.ceil(single(given.get("length.out")));
        if (given.containsKey("by")) {
            return steps(from, single(given.get("by")), count);
        }
        double to = single(given.get("to"));
        double last = Math.max(1, count - 1);
        return numbers(count, i -> (from * (last - i) + to * i) / last);
    }

    private RVector rep(Map<String, RVector> given) {
        RVector value = given.getOrDefault("x", new RVector(List.of()));
        double times = Math.floor(single(given.get("times")));
        spend(times * value.size());
        return new RVector(Collections.nCopies((int) times, value.items()).stream()
                .flatMap(List::stream)
                .toList());
    }

    private RVector stepping(double from, double to, double step) {
        return steps(from, step, Math.floor((to - from) / step + FUZZ) + 1);
    }

    /** In decimals, so that seq(-0.3, 0.3, 0.1) has a 0. */
    private RVector steps(double from, double step, double count) {
        return numbers(
                count,
                i -> BigDecimal.valueOf(step)
                        .multiply(BigDecimal.valueOf(i))
                        .add(BigDecimal.valueOf(from))
                        .doubleValue());
    }

    private RVector combine(RVector left, RVector right, DoubleBinaryOperator operator) {
        double[] a = left.numbers();
        double[] b = right.numbers();
        return numbers(Math.max(a.length, b.length), i -> operator.applyAsDouble(a[i % a.length], b[i % b.length]));
    }

    private RVector map(RVector value, DoubleUnaryOperator function) {
        double[] numbers = value.numbers();
        return numbers(numbers.length, i -> function.applyAsDouble(numbers[i]));
    }

    private RVector numbers(double count, IntToDoubleFunction number) {
        spend(count);
        double[] numbers = IntStream.range(0, (int) count).mapToDouble(number).toArray();
        require(Arrays.stream(numbers).allMatch(Double::isFinite));
        return new RVector(Arrays.stream(numbers).mapToObj(Item::of).toList());
    }

    private void spend(double values) {
        require(values >= 1 && values <= valuesLeft);
        valuesLeft -= (int) values;
    }

    private static double single(@Nullable RVector value) {
        if (value == null || value.size() != 1 || Double.isNaN(value.numbers()[0])) {
            throw new NotUnderstood();
        }
        return value.numbers()[0];
    }
}
