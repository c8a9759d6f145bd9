package org.trophic.engine.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** A study's noise entries. Their amplitudes, one for each population that an entry names, are numbered through, entry by entry. */
public record Noise(List<Entry> entries, List<Source> sources) {
    /**
     * Without a {@code correlation}, each population is a source of its own.
     *
     * @param scale the distance over which the correlation falls by e; {@code correlation} is then that between two species in one patch
     * @param timescale 0 for white noise
     * @param holdsVariance whether sigma is the standard deviation of coloured noise, and not its intensity
     */
    public record Entry(
            int[] populations,
            Param sigma,
            Param z,
            @Nullable Param correlation,
            @ApiStatus.Internal @Nullable Param scale,
            @ApiStatus.Internal Param timescale,
            @ApiStatus.Internal boolean holdsVariance) {
        @ApiStatus.Internal
        public Entry {}

        /** White noise, whatever the distance. */
        public Entry(int[] populations, Param sigma, Param z, @Nullable Param correlation) {
            this(populations, sigma, z, correlation, null, Param.of(0), false);
        }

        /** In any scenario. */
        @ApiStatus.Internal
        public boolean isColoured() {
            return !timescale.equals(Param.of(0));
        }
    }

    /** One perturbation, independent of the others. */
    public record Source(int entry, int firstAmplitude, int[] populations) {}

    public static Noise of(List<Entry> entries) {
        List<Source> sources = new ArrayList<>();
        int amplitude = 0;
        for (int index = 0; index < entries.size(); index++) {
            int[] populations = entries.get(index).populations();
            int together = entries.get(index).correlation() == null ? 1 : populations.length;
            for (int from = 0; from < populations.length; from += together) {
                sources.add(
                        new Source(index, amplitude + from, Arrays.copyOfRange(populations, from, from + together)));
            }
            amplitude += populations.length;
        }
        return new Noise(entries, sources);
    }

    /** In any scenario. */
    @ApiStatus.Internal
    public boolean isColoured() {
        return entries.stream().anyMatch(Entry::isColoured);
    }

    public int amplitudes() {
        int amplitudes = 0;
        for (Entry entry : entries) {
            amplitudes += entry.populations().length;
        }
        return amplitudes;
    }
}
