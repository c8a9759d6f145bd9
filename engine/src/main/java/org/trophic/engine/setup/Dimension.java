package org.trophic.engine.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A way in which the numbers of a field differ. A second population, as in a matrix, is the "other" one. */
public enum Dimension {
    SOURCE,
    TIME,
    PATH_LENGTH,
    DISTANCE,
    PATCH,
    SPECIES,
    OTHER_PATCH,
    OTHER_SPECIES,
    FREQUENCY,
    PAIR;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The field's dimensions, the slowest first. */
    public static List<Dimension> of(Field field) {
        List<Dimension> dimensions = new ArrayList<>();
        for (Axis axis : field.axes()) {
            dimensions.addAll(
                    switch (axis) {
                        case SPECIES -> List.of(SPECIES);
                        case POPULATION ->
                            dimensions.contains(PATCH) ? List.of(OTHER_PATCH, OTHER_SPECIES) : List.of(PATCH, SPECIES);
                        case SOURCE -> List.of(SOURCE);
                        case TIME, SAMPLE -> List.of(TIME);
                        case PATH_LENGTH -> List.of(PATH_LENGTH);
                        case DISTANCE, DISTANCE_BIN -> List.of(DISTANCE);
                        case PATCH -> List.of(PATCH);
                        case FREQUENCY -> List.of(FREQUENCY);
                        case PAIR -> List.of(PAIR);
                    });
        }
        return dimensions;
    }

    /** The length of each of the field's dimensions. */
    public static int[] lengths(Field field, Shape shape) {
        return field.axes().stream()
                .flatMapToInt(axis -> axis == Axis.POPULATION
                        ? IntStream.of(shape.patches(), shape.species())
                        : IntStream.of(shape.length(axis)))
                .toArray();
    }

    /** The number that users see for an index. Only a distance can be 0. */
    public int number(int index) {
        return this == DISTANCE ? index : index + 1;
    }
}
