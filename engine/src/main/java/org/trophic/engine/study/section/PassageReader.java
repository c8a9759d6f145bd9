package org.trophic.engine.study.section;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.trophic.engine.setup.Kernel;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.Params;
import org.trophic.engine.setup.Passage;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** Reads the keys of {@code dispersal} that say which ways emigrants take and how many arrive. */
record PassageReader(Section dispersal, PopulationReader populations, Params rate) {
    private static final Param NO_CUTOFF = Param.of(Double.POSITIVE_INFINITY);

    Passage read() {
        if (!populations.landscape().links().isDirected()) {
            dispersal
                    .find("upstream")
                    .ifPresent(place -> place.note("it has no effect, since the landscape is not directed"));
        }
        dispersal
                .find("mortality")
                .ifPresent(place -> place.context().distanceNeeds().add(place));
        return new Passage(
                dispersal.find("kernel").map(this::kernel).orElse(null),
                bySpecies("upstream", Bounds.SHARE),
                bySpecies("mortality", Bounds.NOT_NEGATIVE),
                dispersal.find("split").map(Value::flag).orElse(true));
    }

    private Params bySpecies(String key, Bounds bounds) {
        return dispersal
                .find(key)
                .map(value -> populations.bySpecies(value, bounds))
                .orElseGet(() -> Params.all(rate.size(), 0));
    }

    private Kernel kernel(Value value) {
        Section kernel = value.section("kind", "scale", "cutoff", "exponent");
        List<String> kinds = Arrays.stream(Kernel.Kind.values())
                .map(kind -> Names.plain(kind.name()))
                .toList();
        Kernel.Kind kind = kernel.find("kind")
                .map(given -> Kernel.Kind.valueOf(given.choice(kinds).toUpperCase(Locale.ROOT)))
                .orElse(Kernel.Kind.EXPONENTIAL);
        // Where the kind is swept, the exponent serves just one of its values.
        if (kind != Kernel.Kind.POWER
                && !kernel.find("kind").map(Value::isSwept).orElse(false)) {
            kernel.forbid("exponent", "only a power kernel has an exponent", "Set kind: power, or remove the key.");
        }
        Value scale = kernel.get("scale");
        Params scales = populations.species().params(scale, Bounds.POSITIVE, species -> {
            if (disperses(species)) {
                throw scale.error(
                        populations.web().describe(species) + " disperses, but has no scale",
                        "Give it one, or one number for all.");
            }
            return Param.of(1);
        });
        Params cutoffs = kernel.find("cutoff")
                .map(this::cutoffs)
                .orElseGet(() -> Params.of(Collections.nCopies(rate.size(), NO_CUTOFF)));
        value.context().distanceNeeds().add(value);
        ScaleNotes.ifFarFromTheDistances(scale, ofMovers(scales), populations.landscape());
        kernel.find("cutoff")
                .ifPresent(place -> ScaleNotes.ifCutOff(place, ofMovers(cutoffs), populations.landscape()));
        return new Kernel(kind, scales, cutoffs, kernel.param("exponent", Bounds.NOT_NEGATIVE, 2));
    }

    private Params cutoffs(Value value) {
        if (value.isMapping()) {
            return populations.species().params(value, Bounds.NOT_NEGATIVE, species -> NO_CUTOFF);
        }
        return Params.of(value.each(rate.size(), "species").stream()
                .map(item -> item.isWord() && List.of("inf", ".inf", "none").contains(Names.plain(item.text()))
                        ? NO_CUTOFF
                        : item.param(Bounds.NOT_NEGATIVE))
                .toList());
    }

    private boolean disperses(int species) {
        return !rate.get(species).equals(Param.of(0));
    }

    private List<Param> ofMovers(Params bySpecies) {
        return IntStream.range(0, rate.size())
                .filter(this::disperses)
                .mapToObj(bySpecies::get)
                .distinct()
                .toList();
    }
}
