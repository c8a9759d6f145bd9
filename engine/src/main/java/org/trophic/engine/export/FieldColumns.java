package org.trophic.engine.export;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Axis;
import org.trophic.engine.setup.Dimension;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Shape;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.text.Names;

/** The flat columns of one field, such as {@code biomass_s1_p2}. They are named on demand, since there may be millions. */
final class FieldColumns {
    final Field field;
    final List<Dimension> dimensions;
    private final int[] lengths;
    private final ColumnLabels labels;

    /** The entry behind each column, or null if there is a column for each. */
    private final int @Nullable [] chosen;

    private final int count;

    FieldColumns(Field field, Shape shape, ColumnLabels labels) {
        this(field, Dimension.lengths(field, shape), labels, null);
    }

    private FieldColumns(Field field, int[] lengths, ColumnLabels labels, int @Nullable [] chosen) {
        this.field = field;
        this.lengths = lengths;
        this.labels = labels;
        this.chosen = chosen;
        dimensions = Dimension.of(field);
        count = chosen == null ? Arrays.stream(lengths).reduce(1, Math::multiplyExact) : chosen.length;
    }

    /** Throws {@link LayoutException} if the results have no such field. */
    static FieldColumns of(Study study, String name) {
        List<Field> fields = study.outputs().stream()
                .flatMap(output -> study.fields(output).stream())
                .toList();
        List<String> names = fields.stream().map(Field::name).toList();
        if (!names.contains(name)) {
            throw new LayoutException(
                    "the results have no field " + Names.quote(name) + ". Choose from: " + String.join(", ", names));
        }
        return new FieldColumns(fields.get(names.indexOf(name)), study.shape(), ColumnLabels.of(study));
    }

    FieldColumns only(IntPredicate kept) {
        return new FieldColumns(
                field,
                lengths,
                labels,
                IntStream.range(0, count).filter(kept).map(this::entry).toArray());
    }

    private int entry(int column) {
        return chosen == null ? column : chosen[column];
    }

    int count() {
        return count;
    }

    static long total(List<FieldColumns> fields) {
        return fields.stream().mapToLong(FieldColumns::count).sum();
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
                        case DISTANCE ->
                            field.axes().contains(Axis.DISTANCE_BIN) ? "_bin" + (indices[i] + 1) : "_d" + number;
                        case FREQUENCY -> "_f" + number;
                        case PAIR -> "_pair" + number;
                        case PATCH, OTHER_PATCH -> {
                            // The patch varies more slowly, but is named after a species that follows it.
                            String patch = "_" + labels.patches().get(indices[i]);
                            yield i + 1 < indices.length
                                    ? "_" + labels.species().get(indices[++i]) + patch
                                    : patch;
                        }
                        case SPECIES, OTHER_SPECIES -> "_" + labels.species().get(indices[i]);
                    });
        }
        return name.toString();
    }

    /** For each column, its entry in the results of this scenario and of those with its structure, or -1 if they have none. */
    IntUnaryOperator entriesIn(Study study, long scenario) {
        if (study.rosters().isEmpty() && Arrays.equals(Dimension.lengths(field, study.shape(scenario)), lengths)) {
            return this::entry;
        }
        ToIntFunction<int[]> entries = study.entries(field, scenario);
        return column -> entries.applyAsInt(indices(column));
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
