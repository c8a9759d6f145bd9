package org.trophic.engine.setup;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus;

/** The populations of a scenario that have not died out. */
@ApiStatus.Internal
public record Survivors(int size, BitSet alive) {
    /** Those whose biomass is not 0. */
    public static Survivors of(double[] biomass) {
        BitSet alive = new BitSet(biomass.length);
        for (int p = 0; p < biomass.length; p++) {
            alive.set(p, biomass[p] != 0);
        }
        return new Survivors(biomass.length, alive);
    }

    public boolean contains(int population) {
        return alive.get(population);
    }

    public int count() {
        return alive.cardinality();
    }

    public boolean areAll() {
        return count() == size;
    }

    public int[] populations() {
        return alive.stream().toArray();
    }

    public int[] extinct() {
        return IntStream.range(0, size).filter(p -> !contains(p)).toArray();
    }

    /** Those of {@code populations} that survive. */
    public int[] among(int[] populations) {
        return Arrays.stream(populations).filter(this::contains).toArray();
    }

    /** From a value for each survivor, one for each population, with {@code absent} for the extinct. */
    public double[] spread(double[] values, double absent) {
        double[] all = new double[size];
        for (int p = 0, next = 0; p < size; p++) {
            all[p] = contains(p) ? values[next++] : absent;
        }
        return all;
    }
}
