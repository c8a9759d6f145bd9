package org.trophic.engine.study.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.setup.Dimension;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Shape;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.design.Design;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Members;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** Reads the key {@code plots}. */
record PlotReader(Design design, List<Field> allFields, Shape shape, Function<Dimension, List<String>> namesOf) {
    private static final int MAX_FACETS = 2;
    /** So that a value may be typed with fewer digits than a double has. */
    private static final double SAME_VALUE = 1e-12;

    List<Plot> read(Section study) {
        return study.find("plots").map(Value::items).orElse(List.of()).stream()
                .map(value -> plot(value.section("title", "x", "y", "colour", "facets", "where", "scale")))
                .toList();
    }

    private Plot plot(Section plot) {
        List<String> variables = design.variables().stream().map(Variable::name).toList();
        boolean map = variables.contains(plot.get("y").text());
        Field field = field(plot.get(map ? "colour" : "y"));
        List<String> free = new ArrayList<>(variables);
        List<String> sampled = variables.subList(0, design.sample().variables().size());
        Dimension.of(field).stream()
                .map(Dimension::label)
                .filter(label -> !variables.contains(label))
                .forEach(free::add);
        String x = take(plot.get("x"), free);
        Stream.concat(
                        Stream.of("y", "colour", "facets")
                                .flatMap(key -> plot.find(key).stream())
                                .flatMap(value -> value.items().stream()),
                        map ? Stream.of(plot.get("x")) : Stream.empty())
                .filter(value -> sampled.contains(value.text()))
                .findFirst()
                .ifPresent(value -> {
                    throw value.error(
                            Names.quote(value.text())
                                    + " varies together with the design's other variables, so it can only be the x of a scatter plot",
                            "");
                });
        free.removeAll(sampled);
        String y = map ? take(plot.get("y"), free) : field.name();
        String colour = map
                ? field.name()
                : plot.find("colour").map(value -> take(value, free)).orElse("");
        List<String> facets = plot.find("facets").map(Value::items).orElse(List.of()).stream()
                .map(value -> take(value, free))
                .toList();
        if (facets.size() > MAX_FACETS) {
            throw plot.get("facets")
                    .error("a plot has at most two facets: rows and columns", "Fix the others under 'where'.");
        }
        Map<String, Integer> where = new LinkedHashMap<>();
        plot.find("where").map(Value::entries).orElse(Map.of()).forEach((typed, value) -> {
            String name = Names.match(typed, free);
            if (name == null) {
                throw value.error(Names.quote(typed) + " is not left to fix in this plot", Names.suggest(typed, free));
            }
            where.put(
                    name,
                    variables.contains(name)
                            ? valueIndex(design.variables().get(variables.indexOf(name)), value)
                            : dimensionIndex(field, name, value));
        });
        boolean logarithmic = plot.find("scale")
                .map(scale -> scale.choice(List.of("linear", "log")).equals("log"))
                .orElse(false);
        return new Plot(plot.prose("title").orElse(""), x, y, colour, facets, where, logarithmic);
    }

    /** A field's name may be cut short, as in {@code cv}: it then means the first that has no other use as an axis. */
    private Field field(Value value) {
        List<Field> fields =
                allFields.stream().filter(field -> !field.isCoordinate()).toList();
        String typed = Names.plain(value.text());
        return fields.stream()
                .filter(field -> field.name().equals(typed)
                        || field.name().replace('.', '_').equals(typed)
                        || field.name().startsWith(typed + "."))
                .findFirst()
                .orElseThrow(() -> value.error(
                        Names.quote(value.text()) + " is not among the study's outputs",
                        Names.suggest(typed, fields.stream().map(Field::name).toList())));
    }

    private static String take(Value value, List<String> free) {
        if (free.isEmpty()) {
            throw value.error("nothing is left to vary in this plot", "");
        }
        String name = value.choice(free);
        free.remove(name);
        return name;
    }

    private static int valueIndex(Variable variable, Value value) {
        if (variable.isNumeric()) {
            double wanted = value.number(Bounds.ANY);
            int nearest = variable.values().nearest(wanted);
            if (!(Math.abs(variable.number(nearest) - wanted) <= SAME_VALUE * Math.abs(wanted))) {
                throw value.error(
                        variable.name() + " never has this value", "The nearest is " + variable.label(nearest) + ".");
            }
            return nearest;
        }
        String wanted = value.node().json();
        return IntStream.range(0, variable.size())
                .filter(i -> variable.json(i).equals(wanted))
                .findFirst()
                .orElseThrow(() -> value.error(
                        variable.name() + " never has this value",
                        Names.suggest(
                                wanted,
                                IntStream.range(0, variable.size())
                                        .mapToObj(variable::label)
                                        .toList())));
    }

    private int dimensionIndex(Field field, String label, Value value) {
        List<Dimension> dimensions = Dimension.of(field);
        int place = dimensions.stream().map(Dimension::label).toList().indexOf(label);
        List<String> names = namesOf.apply(dimensions.get(place));
        String name = names.isEmpty() ? null : Names.match(value.text(), names);
        if (name != null) {
            return names.indexOf(name);
        }
        if (label.endsWith("patch") && !names.isEmpty()) {
            return Members.patches(names.size(), names).find(value);
        }
        int first = dimensions.get(place).number(0);
        return value.whole(first, first + Dimension.lengths(field, shape)[place] - 1) - first;
    }
}
