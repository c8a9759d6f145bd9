package org.trophic.engine.study.section;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ToIntFunction;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.Params;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** Reads which species and patches a part of a study names: a number, a name, a list or {@code all}. */
record PopulationReader(Web web, int patches) {
    /** In population order. The patch may be left out where there is only one. */
    int[] read(Section section) {
        PopulationIndex index = new PopulationIndex(web.species(), patches);
        BitSet chosenSpecies = several(section.get("species"), web.species(), this::species);
        if (patches > 1 && !section.has("patch")) {
            throw section.whole()
                    .error("the key 'patch' is missing", "Give a patch from 1 to " + patches + ", a list, or all.");
        }
        int[] chosenPatches = section.find("patch")
                .map(value -> several(value, patches, item -> patch(item, patches)).stream()
                        .toArray())
                .orElse(new int[] {0});
        int[] populations = Arrays.stream(chosenPatches)
                .flatMap(patch -> chosenSpecies.stream().map(i -> index.population(i, patch)))
                .toArray();
        // Each may become a source, which weighs about as much as eight numbers.
        section.whole().context().hold(8L * populations.length, section.whole());
        return populations;
    }

    static int patch(Value value, int patches) {
        return numbered(
                value.text(),
                value,
                patches,
                "patch",
                "the landscape has " + patches + (patches == 1 ? " patch" : " patches"));
    }

    private int species(Value value) {
        return species(value.text(), value);
    }

    /** Reads one number for all species, a list, or numbers under the names of some species, with 0 for the rest. */
    Params bySpecies(Value value, Bounds bounds) {
        if (!value.isMapping()) {
            return value.params(web.species(), "species", bounds);
        }
        Param[] values = new Param[web.species()];
        value.entries().forEach((typed, entry) -> {
            int species = species(typed, entry);
            if (values[species] != null) {
                throw entry.error(Names.quote(typed) + " is listed twice", "");
            }
            values[species] = entry.resolved().param(bounds);
        });
        return Params.of(Arrays.stream(values)
                .map(given -> given == null ? Param.of(0) : given)
                .toList());
    }

    private int species(String typed, Value value) {
        String name = Names.match(typed, web.names());
        if (name != null) {
            return web.names().indexOf(name);
        }
        if (!web.names().isEmpty() && Double.isNaN(Numbers.parse(typed))) {
            throw value.error("there is no species " + Names.quote(typed), Names.suggest(typed, web.names()));
        }
        return numbered(typed, value, web.species(), "species", "the model has " + web.species() + " species");
    }

    private static int numbered(String typed, Value value, int count, String thing, String extent) {
        double number = Numbers.parse(typed);
        if (!(number >= 1 && number <= count && number == Math.rint(number))) {
            throw value.error(
                    "there is no " + thing + " " + Names.quote(typed) + ": " + extent,
                    "Use a number from 1 to " + count + ".");
        }
        return (int) number - 1;
    }

    private static BitSet several(Value value, int count, ToIntFunction<Value> one) {
        BitSet chosen = new BitSet();
        if (!value.isList() && Names.plain(value.text()).equals("all")) {
            chosen.set(0, count);
            return chosen;
        }
        for (Value item : value.items()) {
            int index = one.applyAsInt(item);
            if (chosen.get(index)) {
                throw item.error(Names.quote(item.text()) + " is listed twice", "");
            }
            chosen.set(index);
        }
        if (chosen.isEmpty()) {
            throw value.error("the list is empty", "Name at least one, or write all.");
        }
        return chosen;
    }
}
