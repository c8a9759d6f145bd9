package org.trophic.engine.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.chart.Outline;
import org.trophic.engine.explore.Column.Fact;
import org.trophic.engine.explore.Column.OfField;
import org.trophic.engine.explore.Column.OfVariable;
import org.trophic.engine.setup.Dimension;
import org.trophic.engine.setup.Field;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.text.Names;

/** The columns that a study has. */
record Columns(Study study) {
    List<OfVariable> variables() {
        List<Variable> variables = study.design().variables();
        return IntStream.range(0, variables.size())
                .mapToObj(place -> new OfVariable(
                        variables.get(place).name(),
                        place,
                        !variables.get(place).isNumeric()))
                .toList();
    }

    /** Those of a table of results with these outputs. */
    List<Column> around(List<OfField> outputs) {
        List<Column> columns = new ArrayList<>(List.of(Fact.SCENARIO));
        columns.addAll(variables());
        if (study.design().replicates() > 1) {
            columns.add(Fact.REPLICATE);
        }
        columns.add(Fact.STATUS);
        columns.addAll(outputs);
        columns.add(Fact.MESSAGE);
        return List.copyOf(columns);
    }

    Column named(String id) {
        return Stream.<Column>concat(Arrays.stream(Fact.values()), variables().stream())
                .filter(column -> column.id().equals(id))
                .findFirst()
                .orElseGet(() -> {
                    if (fields().noneMatch(field -> field.name().equals(id.replaceFirst(":.*", "")))) {
                        throw new QueryException("There is no column " + Names.quote(id) + ". Choose from: "
                                + Stream.concat(
                                                around(List.of()).stream().map(Column::id),
                                                fields().map(Columns::pattern))
                                        .collect(Collectors.joining(", "))
                                + ".");
                    }
                    return output(id);
                });
    }

    /** Those that are named, or else the usual ones. */
    List<OfField> outputs(List<String> ids, int usual, int most) {
        if (ids.size() > most) {
            throw new QueryException("At most " + most + " outputs can be shown at once, not " + ids.size() + ".");
        }
        return ids.isEmpty()
                ? usual(usual)
                : ids.stream().map(this::output).distinct().toList();
    }

    private OfField output(String id) {
        List<String> parts = List.of(id.split(":", -1));
        Field field = fields().filter(one -> one.name().equals(parts.get(0)))
                .findFirst()
                .orElseThrow(() -> new QueryException("There is no output " + Names.quote(parts.get(0))
                        + ". Choose from: " + fields().map(Columns::pattern).collect(Collectors.joining(", ")) + "."));
        int[] lengths = lengths(field);
        if (parts.size() != lengths.length + 1) {
            throw new QueryException(Names.quote(id) + " must name one number, as " + pattern(field)
                    + (lengths.length > 0 ? " with indices from 0." : "."));
        }
        List<Integer> indices = new ArrayList<>();
        for (int i = 0; i < lengths.length; i++) {
            String index = parts.get(i + 1);
            if (!index.matches("\\d{1,9}") || Integer.parseInt(index) >= lengths[i]) {
                throw new QueryException("In " + Names.quote(id) + ", the index of "
                        + Dimension.of(field).get(i).label() + " must be from 0 to " + (lengths[i] - 1) + ".");
            }
            indices.add(Integer.parseInt(index));
        }
        return new OfField(field, List.copyOf(indices));
    }

    /**
     * The fields that the study plots come first, then the smaller before the larger. Each is taken whole or not at all, unless
     * none fits.
     */
    List<OfField> usual(int most) {
        Set<String> plotted = Outline.plots(study).stream()
                .flatMap(plot -> Stream.of(plot.y(), plot.colour()))
                .collect(Collectors.toSet());
        List<Field> ranked = fields().filter(field -> width(field) > 0)
                .sorted(Comparator.comparing((Field field) -> !plotted.contains(field.name()))
                        .thenComparingLong(this::width))
                .toList();
        List<OfField> chosen = new ArrayList<>();
        for (Field field : ranked) {
            if (chosen.size() + width(field) <= most) {
                chosen.addAll(firstOf(field, most));
            }
        }
        return chosen.isEmpty() && !ranked.isEmpty() ? firstOf(ranked.get(0), most) : List.copyOf(chosen);
    }

    private List<OfField> firstOf(Field field, int most) {
        int[] lengths = lengths(field);
        return IntStream.range(0, (int) Math.min(most, width(field)))
                .mapToObj(entry -> {
                    Integer[] indices = new Integer[lengths.length];
                    for (int i = lengths.length - 1, rest = entry; i >= 0; rest /= lengths[i--]) {
                        indices[i] = rest % lengths[i];
                    }
                    return new OfField(field, List.of(indices));
                })
                .toList();
    }

    private Stream<Field> fields() {
        return Outline.fields(study);
    }

    private int[] lengths(Field field) {
        return Dimension.lengths(field, study.shape());
    }

    private long width(Field field) {
        return study.shape().widthOf(List.of(field));
    }

    /** Such as {@code biomass:PATCH:SPECIES}. */
    private static String pattern(Field field) {
        return Dimension.of(field).stream()
                .map(dimension -> ":" + dimension.name())
                .collect(Collectors.joining("", field.name(), ""));
    }
}
