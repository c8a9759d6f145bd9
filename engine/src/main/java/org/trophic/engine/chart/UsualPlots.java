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
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.Study;

/** Chooses charts for a study that names none. */
final class UsualPlots {

    private static final int MAX_PLOTS = 4;
    private static final int MAX_SCATTERS = 6;
    private static final int MAX_PANELS_ACROSS = 4;
    private static final int MIN_MAP_POINTS = 8;

    private UsualPlots() {}

    static List<Plot> of(Study study) {
        List<Field> fields = Outline.fields(study)
                .filter(field -> Output.partOf(field).rank() != Part.NOT_CHARTED)
                .sorted(Comparator.comparingInt(field -> Output.partOf(field).rank()))
                .toList();
        List<Plot> plots = new ArrayList<>();
        fields.stream()
                .flatMap(field -> scatters(study, field))
                .limit(MAX_SCATTERS)
                .forEach(plots::add);
        if (plots.isEmpty()) {
            fields.stream()
                    .flatMap(field -> curves(study, field).stream())
                    .limit(MAX_PLOTS)
                    .forEach(plots::add);
        }
        fields.stream().flatMap(field -> map(study, field).stream()).limit(1).forEach(plots::add);
        return plots;
    }

    /** The factors that vary: the longest variable first, and of equal ones the last, whose values arrive first. */
    private static List<Factor> varying(Study study, Field field) {
        return Factor.all(study, field).values().stream()
                .filter(factor -> factor.size() > 1 && !factor.isSampledVariable())
                .sorted(Comparator.comparing((Factor factor) -> !factor.isVariable())
                        .thenComparingInt(factor -> factor.isVariable()
                                ? -factor.size()
                                : factor.name().equals("species") ? 0 : 1)
                        .thenComparingInt(factor -> factor.isVariable() ? -factor.place() : factor.place()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** One for each sampled variable, unless the sample is so small that a grid beside it is the longer story. */
    private static Stream<Plot> scatters(Study study, Field field) {
        List<Factor> free = varying(study, field);
        if (free.isEmpty() || !free.remove(0).name().equals(Factor.POINT) || field.coordinateName() != null) {
            return Stream.empty();
        }
        String colour = take(free, factor -> factor.name().equals("species"))
                .or(() -> take(free, factor -> true))
                .map(Factor::name)
                .orElse("");
        return Factor.variables(study.design()).stream()
                .filter(Factor::isSampledVariable)
                .sorted(Comparator.comparing(factor -> factor.numbers() == null))
                .map(x -> plot(field, x.name(), field.name(), colour, free));
    }

    private static Optional<Plot> curves(Study study, Field field) {
        List<Factor> free = varying(study, field);
        Optional<Factor> x = take(
                        free,
                        factor -> factor.isCoordinateOf(field) || (!factor.isVariable() && factor.numbers() != null))
                .or(() -> take(free, factor -> true));
        Optional<Factor> colour =
                take(free, factor -> factor.name().equals("species")).or(() -> take(free, factor -> true));
        return x.map(across -> plot(
                field, across.name(), field.name(), colour.map(Factor::name).orElse(""), free));
    }

    private static Optional<Plot> map(Study study, Field field) {
        List<Factor> free = varying(study, field);
        Predicate<Factor> fine =
                factor -> factor.isVariable() && factor.numbers() != null && factor.size() >= MIN_MAP_POINTS;
        return take(free, fine)
                .flatMap(x -> take(free, fine).map(y -> plot(field, x.name(), y.name(), field.name(), free)));
    }

    private static Plot plot(Field field, String x, String y, String colour, List<Factor> free) {
        List<String> facets = free.stream()
                .filter(factor ->
                        factor.size() <= MAX_PANELS_ACROSS && !factor.name().startsWith("other_"))
                .limit(2)
                .map(Factor::name)
                .toList();
        return new Plot("", x, y, colour, facets, Map.of(), Output.partOf(field).logarithmic());
    }

    private static Optional<Factor> take(List<Factor> free, Predicate<Factor> suitable) {
        Optional<Factor> taken = free.stream().filter(suitable).findFirst();
        taken.ifPresent(free::remove);
        return taken;
    }
}
