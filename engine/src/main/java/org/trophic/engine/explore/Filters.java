package org.trophic.engine.explore;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;

/** Which scenarios count: those that meet the conditions on every column. An empty cell meets none. */
final class Filters {
    private static final Pattern CONDITION = Pattern.compile("([^<>=~]+)(>=|<=|=|~)(.*)", Pattern.DOTALL);
    private static final int MAX_COLUMNS = 32;

    private final Map<Column, Filter> filters = new LinkedHashMap<>();

    /** Takes {@code column>=number}, {@code column<=number}, {@code column=value} and {@code column~text}. */
    Filters(Columns columns, List<String> conditions) {
        for (String condition : conditions) {
            Matcher parts = CONDITION.matcher(condition);
            if (!parts.matches()) {
                throw new QueryException("A filter is column>=number, column<=number, column=text or column~text, not "
                        + Names.quote(condition) + ".");
            }
            Column column = columns.named(parts.group(1));
            filters.computeIfAbsent(column, added -> new Filter()).require(column, parts.group(2), parts.group(3));
        }
        if (filters.size() > MAX_COLUMNS) {
            throw new QueryException("At most " + MAX_COLUMNS + " columns can be filtered at once.");
        }
    }

    Stream<Column> columns() {
        return filters.keySet().stream();
    }

    /** For each row, whether it passes. */
    boolean[] apply(Slice slice) {
        boolean[] passes = new boolean[slice.count()];
        Arrays.fill(passes, true);
        filters.forEach((column, filter) -> filter.narrow(slice.cells(column), passes));
        return passes;
    }

    private static final class Filter {
        private double from = Double.NEGATIVE_INFINITY;
        private double to = Double.POSITIVE_INFINITY;
        private final Set<String> among = new HashSet<>();
        private final Set<String> containing = new HashSet<>();

        void require(Column column, String relation, String value) {
            if (column.isText() == (relation.length() == 2)) {
                throw new QueryException(column.id()
                        + (column.isText()
                                ? " holds text, so filter it with = or ~."
                                : " holds numbers, so filter it with >= or <=."));
            }
            switch (relation) {
                case ">=" -> from = Math.max(from, number(column, value));
                case "<=" -> to = Math.min(to, number(column, value));
                case "=" -> among.add(value);
                default -> containing.add(value.toLowerCase(Locale.ROOT));
            }
        }

        private static double number(Column column, String text) {
            double number = Numbers.parse(text);
            if (Double.isNaN(number)) {
                throw new QueryException(
                        "The filter on " + column.id() + " needs a number, not " + Names.quote(text) + ".");
            }
            return number;
        }

        void narrow(Cells cells, boolean[] passes) {
            double[] numbers = cells.numbers;
            if (cells.texts == null) {
                for (int row = 0; row < passes.length; row++) {
                    passes[row] = passes[row] && numbers[row] >= from && numbers[row] <= to;
                }
                return;
            }
            boolean[] admitted = new boolean[cells.texts.size()];
            for (int place = 0; place < admitted.length; place++) {
                admitted[place] = admits(cells.texts.get(place));
            }
            for (int row = 0; row < passes.length; row++) {
                passes[row] = passes[row] && !Double.isNaN(numbers[row]) && admitted[(int) numbers[row]];
            }
        }

        private boolean admits(String text) {
            return (among.isEmpty() || among.contains(text))
                    && containing.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
        }
    }
}
