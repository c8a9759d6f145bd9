package org.trophic.engine.setup;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** A vector or matrix of a study, any of whose entries may be swept. */
public final class Params {
    private final double[] constants;
    private final int[] sweptPlaces;
    private final int[] variables;

    private Params(double[] constants, int[] sweptPlaces, int[] variables) {
        this.constants = constants;
        this.sweptPlaces = sweptPlaces;
        this.variables = variables;
    }

    public static Params of(double[] constants) {
        return new Params(constants, new int[0], new int[0]);
    }

    public static Params of(List<Param> entries) {
        int[] swept = IntStream.range(0, entries.size())
                .filter(i -> entries.get(i).isSwept())
                .toArray();
        int[] variables =
                Arrays.stream(swept).map(i -> entries.get(i).variable()).toArray();
        return new Params(entries.stream().mapToDouble(Param::constant).toArray(), swept, variables);
    }

    public static Params all(int size, double constant) {
        return of(Collections.nCopies(size, Param.of(constant)));
    }

    public int size() {
        return constants.length;
    }

    /** The values in a scenario. The array may be shared, so it must not be changed. */
    public double[] at(double[] point) {
        if (sweptPlaces.length == 0) {
            return constants;
        }
        double[] values = constants.clone();
        for (int i = 0; i < sweptPlaces.length; i++) {
            values[sweptPlaces[i]] = point[variables[i]];
        }
        return values;
    }

    public Param get(int place) {
        int swept = Arrays.binarySearch(sweptPlaces, place);
        return swept < 0 ? Param.of(constants[place]) : Param.swept(variables[swept]);
    }

    /** Those that any entry refers to, with repeats. */
    @ApiStatus.Internal
    public int[] variables() {
        return variables.clone();
    }

    /** Whether every entry has this value in every scenario. */
    public boolean isAlways(double value) {
        return sweptPlaces.length == 0 && Arrays.stream(constants).allMatch(constant -> constant == value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Params that
                && Arrays.equals(constants, that.constants)
                && Arrays.equals(sweptPlaces, that.sweptPlaces)
                && Arrays.equals(variables, that.variables);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(constants) + Arrays.hashCode(variables);
    }
}
