package org.trophic.engine.study.section;

import java.util.Arrays;
import java.util.List;
import org.trophic.engine.model.noise.SpatialCorrelation;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.Noise;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** Reads the key {@code noise}. */
final class NoiseReader {
    private static final Bounds CORRELATION = new Bounds(-1, 1, "a correlation from -1 to 1");
    private static final int MAX_TERMS = 1_000_000;

    private NoiseReader() {}

    static Noise read(Section study, PopulationReader populations) {
        Noise noise = Noise.of(study.find("noise").map(Value::items).orElse(List.of()).stream()
                .map(value -> entry(
                        value.section("species", "patch", "sigma", "z", "correlation", "timescale", "hold"),
                        populations))
                .toList());
        if (noise.amplitudes() > MAX_TERMS) {
            throw study.get("noise")
                    .error(
                            "the entries name more than the limit of " + Numbers.count(MAX_TERMS)
                                    + " populations in all",
                            "");
        }
        return noise;
    }

    private static Noise.Entry entry(Section entry, PopulationReader known) {
        int[] populations = known.read(entry);
        Value given = entry.find("correlation").orElse(null);
        Param correlation = null;
        Param scale = null;
        if (given != null && given.isMapping()) {
            Section decay = given.section("scale", "species");
            PopulationIndex index =
                    new PopulationIndex(known.web().species(), known.landscape().patches());
            int[] patches =
                    Arrays.stream(populations).map(index::patchOf).distinct().toArray();
            scale = scale(decay.get("scale"), known.landscape(), patches);
            correlation = decay.find("species")
                    .map(value -> correlation(value, populations.length / patches.length, "species"))
                    .orElse(Param.of(0));
        } else if (given != null) {
            correlation = correlation(given, populations.length, "populations");
        }
        boolean holdsVariance = entry.find("hold")
                .map(value -> value.choice(List.of("intensity", "variance")).equals("variance"))
                .orElse(false);
        return new Noise.Entry(
                populations,
                entry.param("sigma", Bounds.NOT_NEGATIVE, 1e-3),
                entry.param("z", Bounds.ANY, 0.5),
                correlation,
                scale,
                timescale(entry, holdsVariance),
                holdsVariance);
    }

    private static Param timescale(Section entry, boolean holdsVariance) {
        Param timescale = entry.param("timescale", Bounds.NOT_NEGATIVE, 0);
        if (holdsVariance
                && entry.find("timescale")
                        .map(value -> value.extremes().get(0).number(Bounds.ANY) == 0)
                        .orElse(true)) {
            throw entry.get("hold")
                    .error("white noise has no variance to hold", "Give a timescale above 0, or remove 'hold'.");
        }
        return timescale;
    }

    private static Param correlation(Value value, int count, String things) {
        Param correlation = value.param(CORRELATION);
        Value least = value.extremes().get(0);
        double bound = -1.0 / (count - 1);
        if (least.number(CORRELATION) < bound) {
            throw least.error(
                    count + " " + things + " cannot all have the correlation " + least.text()
                            + ": the noise would not be positive semidefinite",
                    "Use at least " + Numbers.format(bound) + ".");
        }
        return correlation;
    }

    private static Param scale(Value value, Landscape landscape, int[] patches) {
        Param scale = value.param(Bounds.POSITIVE);
        value.context().distanceNeeds().add(value);
        if (!value.isSwept()) {
            ScaleNotes.ifFarFromTheDistances(value, List.of(scale), landscape);
        }
        if (SpatialCorrelation.isValidAtAnyScale(landscape.distances(), patches)) {
            return scale;
        }
        // Read as a plain number, a swept scale is checked at each of its values. The hold bounds that work.
        double fixed = value.number(Bounds.POSITIVE);
        value.context().hold((long) patches.length * patches.length / 16, value);
        if (!SpatialCorrelation.isValid(landscape.distances(), patches, fixed)) {
            throw value.error(
                    "with these distances and the scale " + value.text()
                            + ", the correlation is not positive semidefinite, so no noise can have it",
                    "Use a smaller scale, or the distances of a map or of a river without loops.");
        }
        return scale;
    }
}
