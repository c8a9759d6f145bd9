package org.trophic.engine.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.engine.setup.Output;
import org.trophic.engine.study.Study;

/** Finds the columns that a user has chosen. They keep the order of the study's outputs. */
final class Selection {
    private Selection() {}

    /** If {@code withCoordinates}, a series brings its times, frequencies or distances along. */
    static List<FieldColumns> of(Study study, List<String> chosen, boolean withCoordinates) {
        ColumnLabels labels = ColumnLabels.of(study);
        Set<String> wanted = chosen.stream().map(name -> name.replace('.', '_')).collect(Collectors.toSet());
        Set<String> unknown = new TreeSet<>(wanted);
        // The columns that say which scenario a row is are always there.
        Records.RESERVED.forEach(unknown::remove);
        study.design().variables().forEach(variable -> unknown.remove(variable.name()));
        List<FieldColumns> fields = new ArrayList<>();
        for (Output output : study.outputs()) {
            List<FieldColumns> all = study.fields(output).stream()
                    .map(field -> new FieldColumns(field, study.shape(), labels))
                    .toList();
            List<FieldColumns> kept = all.stream()
                    .map(field -> wanted.isEmpty() ? field : narrow(field, wanted, unknown))
                    .toList();
            boolean isSeries = withCoordinates
                    && kept.stream().anyMatch(field -> field.count() > 0 && field.field.coordinateName() != null);
            IntStream.range(0, all.size())
                    .mapToObj(i -> isSeries && all.get(i).field.isCoordinate() ? all.get(i) : kept.get(i))
                    .filter(field -> field.count() > 0)
                    .forEach(fields::add);
        }
        if (!unknown.isEmpty()) {
            throw new LayoutException("the results have no column '"
                    + unknown.iterator().next() + "'. Name a column, or one of the outputs: "
                    + study.outputs().stream().map(Output::label).collect(Collectors.joining(", ")));
        }
        return fields;
    }

    /** A name takes every column that it starts, up to an underscore: cv, cv_species or cv_species_s1. */
    private static FieldColumns narrow(FieldColumns field, Set<String> wanted, Set<String> unknown) {
        String stem = field.field.name().replace('.', '_') + "_";
        List<String> related = wanted.stream()
                .filter(name -> stem.startsWith(name + "_") || name.startsWith(stem))
                .toList();
        return field.only(column -> {
            if (related.isEmpty()) {
                return false;
            }
            String full = field.name(column) + "_";
            List<String> taking =
                    related.stream().filter(name -> full.startsWith(name + "_")).toList();
            taking.forEach(unknown::remove);
            return !taking.isEmpty();
        });
    }
}
