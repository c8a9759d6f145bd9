package org.trophic.engine.chart;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.trophic.engine.study.section.Labelling;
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

    /** The names of more rows would take long to fetch. */
    private static final int MAX_NAMED_ROWS = 10_000;

    static List<Factor> variables(Study study) {
        Design design = study.design();
        Labels words = new Labels(study.labelling());
        return IntStream.range(0, design.variables().size())
                .mapToObj(place -> {
                    Variable variable = design.variables().get(place);
                    Sample sample = design.isSampled(place) ? design.sample() : null;
                    IntUnaryOperator value = sample == null ? index -> index : point -> sample.valueIndex(point, place);
                    return new Factor(
                            variable.name(),
                            words.title(variable.name(), variable.name()),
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
    static Optional<Factor> points(Study study) {
        Sample sample = study.design().sample();
        String label = sample instanceof TableRows ? "Row" : "Draw";
        return sample.variables().isEmpty()
                ? Optional.empty()
                : Optional.of(new Factor(
                        POINT, label, true, 0, sample.size(), false, null, pointNames(study, label), sample));
    }

    private static IntFunction<String> pointNames(Study study, String thing) {
        int column = study.labelling().rowNames();
        int rows = study.design().sample().size();
        if (column == Labelling.NO_VARIABLE || rows > MAX_NAMED_ROWS) {
            return point -> thing + " " + (point + 1);
        }
        List<String> names = IntStream.range(0, rows)
                .mapToObj(study.design().variables().get(column)::label)
                .toList();
        boolean telling = !names.contains("") && Set.copyOf(names).size() == rows;
        return point -> telling ? names.get(point) : (thing + " " + (point + 1) + " " + names.get(point)).strip();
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
                            new Labels(study.labelling()).title(dimension.label(), Labels.sentence(dimension.label())),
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
        Stream.of(variables(study).stream(), points(study).stream(), dimensions(study, field).stream())
                .flatMap(some -> some)
                .forEach(factor -> factors.putIfAbsent(factor.name, factor));
        return factors;
    }

    private static IntFunction<String> labels(Study study, Breakdowns shared, Field field, Dimension dimension) {
        List<String> names = study.names(dimension);
        List<String> sources = study.rosters().names(Dimension.SOURCE);
        Labels words = new Labels(study.labelling());
        List<Double> frequencies = shared.frequencies();
        List<Double> edges = shared.binEdges();
        return switch (dimension) {
            case SPECIES, OTHER_SPECIES -> index -> words.species(names, index);
            case PATCH, OTHER_PATCH -> index -> Labels.named(names, index, "Patch");
            case PAIR -> index -> Labels.named(names, index, "Pair");
            case FREQUENCY ->
                index -> frequencies.isEmpty() ? "no. " + (index + 1) : Numbers.format(frequencies.get(index));
            case SOURCE ->
                index -> "Source "
                        + (study.hasOneStructure()
                                ? words.source(study.setup(0), index)
                                : (index + 1) + (sources.isEmpty() ? "" : ": " + sources.get(index)));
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

    /** Whether its values name themselves, as species, patches and the rows of a table do. */
    boolean isDimension() {
        return !isVariable || name.equals(POINT);
    }

    /** Whether it is a variable that cannot change without the other sampled ones. */
    boolean isSampledVariable() {
        return sample != null && !name.equals(POINT);
    }

    /** {@code indices} are those listed, out of {@code among}. */
    Json describe(int[] indices, int among) {
        return new Json()
                .with("name", name)
                .with("label", label)
                .with("size", among)
                .with("dimension", isDimension())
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
