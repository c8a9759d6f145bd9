package org.trophic.engine.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A study's noise entries. Their amplitudes σ·B*<sup>z</sup> are numbered through, entry by entry. */
public record Noise(List<Entry> entries, List<Source> sources) {
    /** Without a {@code correlation}, each population is a source of its own. */
    public record Entry(
            int[] populations,
            Param sigma,
            Param z,
            @Nullable Param correlation) {}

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

    public int amplitudes() {
        int amplitudes = 0;
        for (Entry entry : entries) {
            amplitudes += entry.populations().length;
        }
        return amplitudes;
    }
}
