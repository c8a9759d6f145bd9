package org.trophic.engine.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.setup.Dimension;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.Study;

/** Chooses charts for a study that names none. */
record UsualPlots(Study study) {
    private static final int MAX_PLOTS = 6;
    private static final int MAX_PANELS_ACROSS = 4;
    private static final int MIN_MAP_POINTS = 8;

    /** Fewer values of a variable are cases to compare, rather than a gradient to follow. */
    private static final int MIN_CURVE_POINTS = 4;

    /** More species than this are ranked, and more patches are put on a map. */
    private static final int MAX_SPECIES_AS_CURVES = 8;

    private static final int MAX_PATCHES_AS_PANELS = MAX_PANELS_ACROSS;

    private static final String SPECIES = Dimension.SPECIES.label();
    private static final String PATCH = Dimension.PATCH.label();

    List<Plot> choose() {
        List<Field> fields = fields();
        List<Plot> plots = new ArrayList<>();
        fields.stream().flatMap(this::scatters).limit(MAX_PLOTS).forEach(plots::add);
        if (plots.isEmpty()) {
            fields.stream()
                    .flatMap(field -> ofField(field, field.equals(fields.get(0))))
                    .limit(MAX_PLOTS)
                    .forEach(plots::add);
        }
        fields.stream().flatMap(field -> heatMap(field).stream()).limit(1).forEach(plots::add);
        return plots;
    }

    /** Those that outputs put forward. One whose choice the study left out gives its first, and a landscape adds those by patch. */
    private List<Field> fields() {
        List<Field> all = Outline.fields(study)
                .filter(field -> Factor.all(study, field).values().stream().anyMatch(factor -> factor.size() > 1))
                .toList();
        List<Field> chosen = new ArrayList<>();
        for (Output output : study.outputs().stream()
                .sorted(Comparator.comparingInt(UsualPlots::rank))
                .toList()) {
            List<Field> own =
                    all.stream().filter(field -> Output.of(field) == output).toList();
            List<Field> charted = own.stream()
                    .filter(field -> Output.partOf(field).rank() != Part.NOT_CHARTED)
                    .sorted(Comparator.comparingInt(
                            field -> Output.partOf(field).rank()))
                    .toList();
            List<Field> usual = charted.isEmpty() ? own.stream().limit(1).toList() : charted;
            if (study.shape().patches() > MAX_PATCHES_AS_PANELS
                    && usual.stream().noneMatch(UsualPlots::isByPatch)) {
                own.stream().filter(UsualPlots::isByPatch).limit(1).forEach(chosen::add);
            }
            chosen.addAll(usual);
        }
        return chosen;
    }

    private static int rank(Output output) {
        return output.fields().stream()
                .mapToInt(field -> Output.partOf(field).rank())
                .filter(rank -> rank != Part.NOT_CHARTED)
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    private static boolean isByPatch(Field field) {
        return Dimension.of(field).contains(Dimension.PATCH);
    }

    /** The factors that vary: the longest variable first, and of equal ones the last, whose values arrive first. */
    private List<Factor> varying(Field field) {
        return Factor.all(study, field).values().stream()
                .filter(factor -> factor.size() > 1 && !factor.isSampledVariable())
                .sorted(Comparator.comparing((Factor factor) -> !factor.isVariable())
                        .thenComparingInt(factor -> factor.isVariable()
                                ? -factor.size()
                                : factor.name().equals(SPECIES) ? 0 : 1)
                        .thenComparingInt(factor -> factor.isVariable() ? -factor.place() : factor.place()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** One for each sampled variable, unless the sample is so small that a grid beside it is the longer story. */
    private Stream<Plot> scatters(Field field) {
        List<Factor> free = varying(field);
        if (free.isEmpty() || !free.remove(0).name().equals(Factor.POINT) || field.coordinateName() != null) {
            return Stream.empty();
        }
        String colour = takeColour(free);
        return Factor.variables(study).stream()
                .filter(Factor::isSampledVariable)
                .sorted(Comparator.comparing(factor -> factor.numbers() == null))
                .map(x -> plot(
                        field,
                        x.place() == study.labelling().rowNames() ? Factor.POINT : x.name(),
                        field.name(),
                        colour,
                        free));
    }

    /** Of a large web, only the leading field is also followed along a variable. */
    private Stream<Plot> ofField(Field field, boolean leads) {
        Optional<Plot> matrix =
                matrix(field, Dimension.OTHER_SPECIES, SPECIES).or(() -> matrix(field, Dimension.OTHER_PATCH, PATCH));
        if (matrix.isPresent()) {
            return matrix.stream();
        }
        Optional<Plot> series = along(
                field, factor -> factor.isCoordinateOf(field) || (!factor.isVariable() && factor.numbers() != null));
        if (series.isPresent()) {
            return series.stream();
        }
        Optional<Plot> mapped = along(field, factor -> isMany(factor, PATCH, MAX_PATCHES_AS_PANELS));
        if (mapped.isPresent()) {
            return mapped.stream();
        }
        Optional<Plot> ranked = along(field, factor -> isMany(factor, SPECIES, MAX_SPECIES_AS_CURVES));
        Optional<Plot> curves = along(
                field,
                factor -> ranked.isEmpty() || (leads && factor.isVariable() && factor.size() >= MIN_CURVE_POINTS));
        return Stream.concat(ranked.stream(), curves.stream());
    }

    private static boolean isMany(Factor factor, String dimension, int most) {
        return !factor.isVariable() && factor.name().equals(dimension) && factor.size() > most;
    }

    private Optional<Plot> matrix(Field field, Dimension columns, String rows) {
        List<Factor> free = varying(field);
        return take(free, factor -> !factor.isVariable() && factor.name().equals(columns.label()))
                .flatMap(x -> take(
                                free,
                                factor -> !factor.isVariable() && factor.name().equals(rows))
                        .map(y -> new Plot(
                                "", x.name(), y.name(), field.name(), List.of(), Map.of(), isLogarithmic(field))));
    }

    private Optional<Plot> along(Field field, Predicate<Factor> suitable) {
        List<Factor> free = varying(field);
        return take(free, suitable).map(x -> {
            if (x.isVariable() || x.numbers() != null || x.isCoordinateOf(field)) {
                return plot(field, x.name(), field.name(), takeColour(free), free);
            }
            // A list of names has room for one more factor, if it is short. Maps that shared their colours would hide
            // what differs within each.
            free.removeIf(factor -> factor.size() > MAX_PANELS_ACROSS || isMany(x, PATCH, MAX_PATCHES_AS_PANELS));
            return plot(field, x.name(), field.name(), takeColour(free), List.of());
        });
    }

    private Optional<Plot> heatMap(Field field) {
        List<Factor> free = varying(field);
        Predicate<Factor> fine =
                factor -> factor.isVariable() && factor.numbers() != null && factor.size() >= MIN_MAP_POINTS;
        return take(free, fine)
                .flatMap(x -> take(free, fine).map(y -> plot(field, x.name(), y.name(), field.name(), free)));
    }

    private static String takeColour(List<Factor> free) {
        return take(free, factor -> factor.name().equals(SPECIES))
                .or(() -> take(free, factor -> true))
                .map(Factor::name)
                .orElse("");
    }

    private static Plot plot(Field field, String x, String y, String colour, List<Factor> free) {
        List<String> facets = free.stream()
                .filter(factor ->
                        factor.size() <= MAX_PANELS_ACROSS && !factor.name().startsWith("other_"))
                .limit(2)
                .map(Factor::name)
                .toList();
        return new Plot("", x, y, colour, facets, Map.of(), isLogarithmic(field));
    }

    /** A part that is not usually charted follows those of its output that are. */
    private static boolean isLogarithmic(Field field) {
        Part part = Output.partOf(field);
        return part.rank() == Part.NOT_CHARTED
                ? Output.of(field).fields().stream()
                        .anyMatch(other -> Output.partOf(other).logarithmic())
                : part.logarithmic();
    }

    private static Optional<Factor> take(List<Factor> free, Predicate<Factor> suitable) {
        Optional<Factor> taken = free.stream().filter(suitable).findFirst();
        taken.ifPresent(free::remove);
        return taken;
    }
}
