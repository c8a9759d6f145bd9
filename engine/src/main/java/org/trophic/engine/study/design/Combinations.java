package org.trophic.engine.study.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.trophic.engine.study.yaml.Node;

/** The combinations of some variables' values, numbered. Of a table's columns, only those count that occur in a row. */
public final class Combinations {
    private final Design design;
    private final int[] columns;
    private final int[] others;

    /** The number of each combination of the columns' cells. */
    private final Map<List<String>, Integer> numbers;

    private final List<List<String>> cells;
    private final List<Integer> lines;

    private Combinations(
            Design design, int[] columns, int[] others, Map<List<String>, Integer> numbers, List<Integer> lines) {
        this.design = design;
        this.columns = columns;
        this.others = others;
        this.numbers = numbers;
        this.lines = lines;
        cells = List.copyOf(numbers.keySet());
    }

    /** It stops searching a table once it has found more than {@code most}. */
    public static Combinations of(Design design, BitSet variables, int most) {
        IntPredicate isColumn = variable -> design.sample() instanceof TableRows && design.isSampled(variable);
        int[] columns = variables.stream().filter(isColumn).toArray();
        Map<List<String>, Integer> numbers = new LinkedHashMap<>();
        List<Integer> lines = new ArrayList<>();
        BiConsumer<List<String>, Integer> found = (combination, line) -> {
            if (numbers.putIfAbsent(combination, numbers.size()) == null) {
                lines.add(line);
            }
        };
        if (columns.length == 0 || !(design.sample() instanceof TableRows table)) {
            found.accept(List.of(), 0);
        } else if (!table.summary().structures().isEmpty()) {
            table.summary().structures().forEach(stored -> found.accept(stored, 0));
        } else {
            for (int row = 0; row < table.size() && numbers.size() <= most; row++) {
                found.accept(cellsOf(table, row, columns), table.line(row));
            }
        }
        return new Combinations(
                design, columns, variables.stream().filter(isColumn.negate()).toArray(), numbers, lines);
    }

    private static List<String> cellsOf(TableRows table, int row, int[] columns) {
        return Arrays.stream(columns)
                .mapToObj(column -> table.text(row, column))
                .toList();
    }

    /** For the same design with other pages of its table. */
    public Combinations in(Design other) {
        return new Combinations(other, columns, others, numbers, lines);
    }

    /** The variables, in ascending order. */
    public List<Integer> variables() {
        return IntStream.concat(Arrays.stream(columns), Arrays.stream(others))
                .boxed()
                .toList();
    }

    /** Those of the table's columns alone, for {@link TableSummary#structures}. */
    public List<List<String>> ofTable() {
        return cells;
    }

    public double count() {
        return Arrays.stream(others).mapToDouble(this::size).reduce(cells.size(), (product, size) -> product * size);
    }

    /** The value of each variable in one combination. */
    public Map<Integer, Node> choices(int combination) {
        Map<Integer, Node> choices = new HashMap<>();
        int rest = combination;
        for (int i = others.length - 1; i >= 0; i--) {
            choices.put(others[i], design.variables().get(others[i]).values().node(rest % size(others[i])));
            rest /= size(others[i]);
        }
        for (int i = 0; i < columns.length; i++) {
            choices.put(columns[i], TableValues.cell(cells.get(rest).get(i), lines.get(rest)));
        }
        return choices;
    }

    public int indexOf(long scenario) {
        int combination = columns.length > 0 && design.sample() instanceof TableRows table
                ? requireNonNull(numbers.get(cellsOf(table, design.valueIndex(scenario, 0), columns)))
                : 0;
        for (int variable : others) {
            combination = combination * size(variable) + design.valueIndex(scenario, variable);
        }
        return combination;
    }

    private int size(int variable) {
        return design.variables().get(variable).size();
    }
}
