package org.trophic.engine.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.design.Design;

/** The grid of a chart's cells: panel by panel, then series by series, then along x. Long factors are thinned to fit. */
final class Frame {
    private static final int MAX_CELLS = 60_000;
    private static final int MAX_POINTS = 1_000;
    private static final int MAX_MAP_POINTS = 200;

    /** A matrix of species or patches is of little use without all of them. */
    private static final int MAX_MATRIX_SIDE = 300;

    private static final int MAX_CURVES_OF_A_VARIABLE = 12;
    private static final int MAX_CURVES_OF_A_DIMENSION = 60;
    private static final int MAX_FACETS = 2;
    private static final int MAX_PANELS_ACROSS = 6;

    final Field field;
    private final Plot plot;
    private final Labels words;
    private final List<Window> windows;
    final boolean map;
    private final List<Span> facets = new ArrayList<>();
    private final @Nullable Span series;
    private final Span x;
    private final List<Span> fixed = new ArrayList<>();
    private final List<Span> slowestFirst = new ArrayList<>();

    /** Kept, since the values of a table may have to be fetched. */
    private final Json described;

    Frame(Study study, Plot plot, List<Window> windows) {
        this.plot = plot;
        this.windows = windows;
        words = new Labels(study.labelling());
        Map<String, Field> fields = Outline.fields(study)
                .collect(Collectors.toMap(Field::name, each -> each, (first, second) -> first, LinkedHashMap::new));
        map = fields.containsKey(plot.colour())
                && (!fields.containsKey(plot.y())
                        || study.design().variables().stream()
                                .anyMatch(variable -> variable.name().equals(plot.y())));
        field = take(map ? plot.colour() : plot.y(), fields);
        Map<String, Factor> free = Factor.all(study, field);
        if (plot.facets().size() > MAX_FACETS) {
            throw new ChartException("A chart has at most two facets.");
        }
        Factor across = take(plot.x(), free);
        keepPointsTogether(across, free);
        Factor up = map ? take(plot.y(), free) : plot.colour().isEmpty() ? null : take(plot.colour(), free);
        for (String name : plot.facets()) {
            facets.add(span(take(name, free), plot.facets().size() == 1 ? 2 * MAX_PANELS_ACROSS : MAX_PANELS_ACROSS));
        }
        boolean matrix = map && up != null && !up.isVariable() && !across.isVariable();
        int side = matrix ? MAX_MATRIX_SIDE : MAX_MAP_POINTS;
        int room = (matrix ? side * side : MAX_CELLS) / panels();
        series = up == null
                ? null
                : span(
                        up,
                        map
                                ? Math.min(side, (int) Math.sqrt(room))
                                : up.isVariable() ? MAX_CURVES_OF_A_VARIABLE : MAX_CURVES_OF_A_DIMENSION);
        x = span(across, Math.min(map ? side : across.isVariable() ? MAX_POINTS : Limits.POPULATIONS, room / rows()));
        for (Window window : windows) {
            if (!window.variable().equals(plot.x())
                    && !(map && window.variable().equals(plot.y()))) {
                throw new ChartException(
                        "'" + window.variable() + "' is no axis of this chart, so it cannot be zoomed.");
            }
        }
        fix(free);
        Stream.of(fixed.stream(), facets.stream(), Stream.ofNullable(series), Stream.of(x))
                .forEach(spans -> spans.forEach(slowestFirst::add));
        described = description();
    }

    /** Sampled variables cannot be held one by one. Either the points lie along x, or they are one factor like any other. */
    private void keepPointsTogether(Factor across, Map<String, Factor> free) {
        Stream.of(
                        Stream.of(map ? plot.x() : "", map ? plot.y() : plot.colour()),
                        plot.facets().stream(),
                        plot.where().keySet().stream())
                .flatMap(names -> names)
                .map(name -> name.equals(across.name()) ? across : free.get(name))
                .filter(factor -> factor != null && factor.isSampledVariable())
                .findFirst()
                .ifPresent(factor -> {
                    throw new ChartException(
                            "'" + factor.name()
                                    + "' varies together with the design's other variables, so it can only be the x of a scatter plot.");
                });
        free.values()
                .removeIf(factor -> across.sample() == null ? factor.isSampledVariable() : factor.sample() != null);
    }

    private void fix(Map<String, Factor> free) {
        List<Factor> left = List.copyOf(free.values());
        plot.where().keySet().forEach(name -> take(name, free));
        for (Factor factor : left) {
            int index = plot.where().getOrDefault(factor.name(), 0);
            if (index < 0 || index >= Math.max(1, factor.size())) {
                throw new ChartException("The index of " + factor.name() + " must be from 0 to " + (factor.size() - 1)
                        + ", not " + index + ".");
            }
            fixed.add(Span.held(factor, index));
        }
    }

    private static <T> T take(String name, Map<String, T> free) {
        T taken = free.remove(name);
        if (taken == null) {
            throw new ChartException("This chart cannot use '" + name + "' here. "
                    + (free.isEmpty()
                            ? "Nothing is left to choose."
                            : "Choose from: " + String.join(", ", free.keySet()) + "."));
        }
        return taken;
    }

    private Span span(Factor factor, int most) {
        return windows.stream()
                .filter(window -> window.variable().equals(factor.name()))
                .findFirst()
                .map(window -> Span.within(factor, window, most))
                .orElseGet(() -> Span.spread(factor, most));
    }

    int panels() {
        return facets.stream().mapToInt(facet -> facet.indices().length).reduce(1, Math::multiplyExact);
    }

    int rows() {
        return series == null ? 1 : series.indices().length;
    }

    int points() {
        return x.indices().length;
    }

    /** The name of the field that holds the x of each point; null unless x is a time, a frequency or a binned distance. */
    @Nullable
    String coordinate() {
        return x.factor().isCoordinateOf(field) ? field.coordinateName() : null;
    }

    /** The first scenario of a cell's replicates. Its index in each of the field's dimensions goes to {@code indices}. */
    long locate(int cell, Design design, int[] indices) {
        long scenario = 0;
        int rest = cell;
        for (int i = slowestFirst.size() - 1; i >= 0; i--) {
            Span span = slowestFirst.get(i);
            int index = span.indices()[rest % span.indices().length];
            rest /= span.indices().length;
            if (!span.factor().isVariable()) {
                indices[span.factor().place()] = index;
            } else {
                scenario += index
                        * (span.factor().sample() == null
                                ? design.stride(span.factor().place())
                                : design.scenariosPerPoint());
            }
        }
        return scenario;
    }

    Json describe() {
        return described.copy();
    }

    private Json description() {
        return new Json()
                .with("kind", map ? "map" : "curves")
                .with("title", plot.title())
                .with(
                        "field",
                        words.describe(field)
                                .with("logarithmic", plot.logarithmic())
                                .with(
                                        "poolsUnstable",
                                        Output.of(field).definition().poolsUnstable()))
                .with("x", x.describe())
                .with("series", series == null ? null : series.describe())
                .with("facets", facets.stream().map(Span::describe).toList())
                .with(
                        "fixed",
                        fixed.stream()
                                .filter(span -> span.factor().size() > 1)
                                .map(span -> new Json()
                                        .with("name", span.factor().name())
                                        .with("label", span.factor().label())
                                        .with("dimension", span.factor().isDimension())
                                        .with("size", span.factor().size())
                                        .with("index", span.indices()[0])
                                        .with("value", span.factor().labels().apply(span.indices()[0])))
                                .toList());
    }
}
