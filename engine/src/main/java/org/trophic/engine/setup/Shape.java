package org.trophic.engine.setup;

import java.util.List;
import java.util.Set;
import org.jetbrains.annotations.ApiStatus;

/** The length of each axis in the results of one setup. */
public record Shape(
        int species,
        int patches,
        int sources,
        int times,
        int samples,
        int pathLengths,
        int distances,
        @ApiStatus.Internal int frequencies,
        @ApiStatus.Internal int pairs,
        @ApiStatus.Internal int bins) {
    @ApiStatus.Internal
    public Shape {}

    /** Without frequencies, pairs of patches or bins of distance. */
    public Shape(int species, int patches, int sources, int times, int samples, int pathLengths, int distances) {
        this(species, patches, sources, times, samples, pathLengths, distances, 0, 0, 0);
    }

    public static Shape of(Setup setup, Set<Output> outputs) {
        int diameter = anyByDistance(outputs) ? setup.landscape().topology().diameter() : 0;
        return new Shape(
                setup.species(),
                setup.patches(),
                setup.noise().sources().size(),
                setup.pulse() == null ? 0 : setup.pulse().points(),
                setup.simulation().points(),
                Math.max(1, setup.species() - 1 + diameter),
                diameter + 1,
                outputs.contains(Output.SPECTRUM) ? setup.breakdowns().frequencyCount() : 0,
                setup.breakdowns().pairs().size(),
                setup.breakdowns().bins());
    }

    private static boolean anyByDistance(Set<Output> outputs) {
        return outputs.stream()
                .flatMap(output -> output.fields().stream())
                .anyMatch(field ->
                        field.axes().contains(Axis.DISTANCE) || field.axes().contains(Axis.PATH_LENGTH));
    }

    public int length(Axis axis) {
        return switch (axis) {
            case SPECIES -> species;
            case POPULATION -> species * patches;
            case SOURCE -> sources;
            case TIME -> times;
            case SAMPLE -> samples;
            case PATH_LENGTH -> pathLengths;
            case DISTANCE -> distances;
            case PATCH -> patches;
            case FREQUENCY -> frequencies;
            case PAIR -> pairs;
            case DISTANCE_BIN -> bins;
        };
    }

    /** How many numbers the field holds. */
    public long width(Field field) {
        long width = 1;
        for (Axis axis : field.axes()) {
            width *= length(axis);
        }
        return width;
    }

    public long width(Set<Output> outputs) {
        return widthOf(
                outputs.stream().flatMap(output -> output.fields().stream()).toList());
    }

    @ApiStatus.Internal
    public long widthOf(List<Field> fields) {
        return fields.stream().mapToLong(this::width).sum();
    }

    /** The smallest shape that holds both. */
    public Shape union(Shape other) {
        return new Shape(
                Math.max(species, other.species),
                Math.max(patches, other.patches),
                Math.max(sources, other.sources),
                Math.max(times, other.times),
                Math.max(samples, other.samples),
                Math.max(pathLengths, other.pathLengths),
                Math.max(distances, other.distances),
                Math.max(frequencies, other.frequencies),
                Math.max(pairs, other.pairs),
                Math.max(bins, other.bins));
    }
}
