package org.trophic.engine.export;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Dimension;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Shape;
import org.trophic.engine.study.Study;

/** The flat columns of one field, such as {@code biomass_s1_p2}. They are named on demand, since there may be millions. */
final class FieldColumns {
    final Field field;
    final List<Dimension> dimensions;
    private final int[] lengths;
    private final List<String> speciesLabels;

    /** The entry behind each column, or null if there is a column for each. */
    private final int @Nullable [] chosen;

    private final int count;

    FieldColumns(Field field, Shape shape, List<String> speciesLabels) {
        this(field, Dimension.lengths(field, shape), speciesLabels, null);
    }

    private FieldColumns(Field field, int[] lengths, List<String> speciesLabels, int @Nullable [] chosen) {
        this.field = field;
        this.lengths = lengths;
        this.speciesLabels = speciesLabels;
        this.chosen = chosen;
        dimensions = Dimension.of(field);
        count = chosen == null ? Arrays.stream(lengths).reduce(1, Math::multiplyExact) : chosen.length;
    }

    FieldColumns only(IntPredicate kept) {
        return new FieldColumns(
                field,
                lengths,
                speciesLabels,
                IntStream.range(0, count).filter(kept).map(this::entry).toArray());
    }

    private int entry(int column) {
        return chosen == null ? column : chosen[column];
    }

    /** Labels that R and pandas take as they are. Species keep their numbers if their names would not tell them apart. */
    static List<String> speciesLabels(Study study) {
        List<String> labels = study.speciesNames().stream()
                .map(name -> Normalizer.normalize(name, Normalizer.Form.NFD)
                        .replaceAll("\\p{M}", "")
                        .replaceAll("[^A-Za-z0-9]+", "_")
                        .replaceAll("^_|_$", ""))
                .toList();
        boolean usable =
                !labels.isEmpty() && !labels.contains("") && Set.copyOf(labels).size() == labels.size();
        return usable
                ? labels
                : IntStream.rangeClosed(1, study.shape().species())
                        .mapToObj(number -> "s" + number)
                        .toList();
    }

    int count() {
        return count;
    }

    String name(int column) {
        int[] indices = indices(column);
        StringBuilder name = new StringBuilder(field.name().replace('.', '_'));
        for (int i = 0; i < indices.length; i++) {
            int number = dimensions.get(i).number(indices[i]);
            name.append(
                    switch (dimensions.get(i)) {
                        case SOURCE -> "_source" + number;
                        case TIME -> "_t" + number;
                        case PATH_LENGTH -> "_l" + number;
                        case DISTANCE -> "_d" + number;
                        // The patch varies more slowly, but is named after the species that follows it.
                        case PATCH, OTHER_PATCH -> "_" + speciesLabels.get(indices[++i]) + "_p" + number;
                        case SPECIES, OTHER_SPECIES -> "_" + speciesLabels.get(indices[i]);
                    });
        }
        return name.toString();
    }

    /** For each column, its entry in a scenario of the given shape, or -1 if that has none. */
    IntUnaryOperator entriesIn(Shape shape) {
        int[] own = Dimension.lengths(field, shape);
        if (Arrays.equals(own, lengths)) {
            return this::entry;
        }
        return column -> {
            int[] indices = indices(column);
            int entry = 0;
            for (int i = 0; i < indices.length; i++) {
                if (indices[i] >= own[i]) {
                    return -1;
                }
                entry = entry * own[i] + indices[i];
            }
            return entry;
        };
    }

    int[] indices(int column) {
        int[] indices = new int[lengths.length];
        int rest = entry(column);
        for (int i = lengths.length - 1; i >= 0; i--) {
            indices[i] = rest % lengths[i];
            rest /= lengths[i];
        }
        return indices;
    }
}
