package org.trophic.engine.chart;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Axis;
import org.trophic.engine.setup.Breakdowns;
import org.trophic.engine.setup.Dimension;
import org.trophic.engine.setup.Field;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.design.Design;
import org.trophic.engine.study.design.Sample;
import org.trophic.engine.study.design.TableRows;
import org.trophic.engine.study.text.Numbers;

/**
 * A way in which the numbers of a field differ across a sweep: one of its variables, or a dimension of the field.
 *
 * @param place its number among the variables, or among the field's dimensions
 * @param numbers null unless its values lie on a scale
 * @param sample null unless it varies with the points of a sample, in which case its indices are those of the points
 */
record Factor(
        String name,
        String label,
        boolean isVariable,
        int place,
        int size,
        boolean logarithmic,
        @Nullable IntToDoubleFunction numbers,
        IntFunction<String> labels,
        @Nullable Sample sample) {
    /** No variable can have this name. */
    static final String POINT = "_point";

    static List<Factor> variables(Design design) {
        return IntStream.range(0, design.variables().size())
                .mapToObj(place -> {
                    Variable variable = design.variables().get(place);
                    Sample sample = design.isSampled(place) ? design.sample() : null;
                    IntUnaryOperator value = sample == null ? index -> index : point -> sample.valueIndex(point, place);
                    return new Factor(
                            variable.name(),
                            variable.name(),
                            true,
                            place,
                            sample == null ? variable.size() : sample.size(),
                            variable.isNumeric() && variable.isLogarithmic(),
                            variable.isNumeric() ? index -> variable.number(value.applyAsInt(index)) : null,
                            index -> spaced(variable.label(value.applyAsInt(index))),
                            sample);
                })
                .toList();
    }

    /** The points of the design's sample, if it has one. To hold it at a point is to hold all the sampled variables. */
    static Optional<Factor> points(Design design) {
        Sample sample = design.sample();
        String label = sample instanceof TableRows ? "Row" : "Draw";
        return sample.variables().isEmpty()
                ? Optional.empty()
                : Optional.of(new Factor(
                        POINT, label, true, 0, sample.size(), false, null, point -> label + " " + (point + 1), sample));
    }

    static List<Factor> dimensions(Study study, Field field) {
        List<Dimension> dimensions = Dimension.of(field);
        Breakdowns shared = study.sharedBreakdowns();
        int[] lengths = Dimension.lengths(field, study.shape());
        return IntStream.range(0, lengths.length)
                .mapToObj(place -> {
                    Dimension dimension = dimensions.get(place);
                    List<Double> frequencies = dimension == Dimension.FREQUENCY ? shared.frequencies() : List.of();
                    boolean counts = dimension == Dimension.TIME
                            || field.axes().contains(Axis.PATH_LENGTH)
                            || field.axes().contains(Axis.DISTANCE);
                    return new Factor(
                            dimension.label(),
                            Labels.sentence(dimension.label()),
                            false,
                            place,
                            lengths[place],
                            !frequencies.isEmpty()
                                    && Collections.min(frequencies) > 0
                                    && Collections.max(frequencies) >= 100 * Collections.min(frequencies),
                            !frequencies.isEmpty() ? frequencies::get : counts ? dimension::number : null,
                            labels(study, shared, field, dimension),
                            null);
                })
                .toList();
    }

    /** A variable hides a dimension of the same name. */
    static Map<String, Factor> all(Study study, Field field) {
        Map<String, Factor> factors = new LinkedHashMap<>();
        Stream.of(
                        variables(study.design()).stream(),
                        points(study.design()).stream(),
                        dimensions(study, field).stream())
                .flatMap(some -> some)
                .forEach(factor -> factors.putIfAbsent(factor.name, factor));
        return factors;
    }

    private static IntFunction<String> labels(Study study, Breakdowns shared, Field field, Dimension dimension) {
        List<String> names = study.names(dimension);
        List<Double> frequencies = shared.frequencies();
        List<Double> edges = shared.binEdges();
        return switch (dimension) {
            case SPECIES, OTHER_SPECIES -> index -> Labels.named(names, index, "Species");
            case PATCH, OTHER_PATCH -> index -> Labels.named(names, index, "Patch");
            case PAIR -> index -> Labels.named(names, index, "Pair");
            case FREQUENCY ->
                index -> frequencies.isEmpty() ? "no. " + (index + 1) : Numbers.format(frequencies.get(index));
            case SOURCE ->
                index -> "Source "
                        + (study.hasOneStructure()
                                ? Labels.source(study.setup(0), index)
                                : Integer.toString(index + 1));
            case TIME -> index -> "Point " + (index + 1);
            case PATH_LENGTH, DISTANCE ->
                index -> !field.axes().contains(Axis.DISTANCE_BIN)
                        ? Integer.toString(dimension.number(index))
                        : edges.isEmpty()
                                ? "bin " + (index + 1)
                                : Numbers.rounded(edges.get(index)) + " to " + Numbers.rounded(edges.get(index + 1));
        };
    }

    /** Lets a list or a mapping wrap in a legend. */
    private static String spaced(String label) {
        return label.startsWith("{") || label.startsWith("[")
                ? label.replace(",", ", ").replace(":", ": ")
                : label;
    }

    /** Whether it is the dimension of the field along which the results give times, frequencies or distances. */
    boolean isCoordinateOf(Field field) {
        return !isVariable && place == 0 && field.coordinateName() != null;
    }

    /** Whether it is a variable that cannot change without the other sampled ones. */
    boolean isSampledVariable() {
        return sample != null && !name.equals(POINT);
    }

    /** At most {@code most} of its values. Those of a grid are evenly spread, with the first and the last among them. */
    int[] spread(int most) {
        if (sample != null) {
            return sample.spread(most);
        }
        int count = Math.min(size, most);
        return IntStream.range(0, count)
                .map(i -> count == 1 ? 0 : (int) Math.round((double) i * (size - 1) / (count - 1)))
                .toArray();
    }

    Json describe(int[] indices) {
        return new Json()
                .with("name", name)
                .with("label", label)
                .with("size", size)
                .with("numeric", numbers != null)
                .with("logarithmic", logarithmic)
                .with("sampled", sample != null)
                .with("indices", indices)
                .with(
                        "values",
                        numbers == null
                                ? null
                                : Arrays.stream(indices).mapToDouble(numbers).toArray())
                .with("labels", Arrays.stream(indices).mapToObj(labels).toList());
    }
}
