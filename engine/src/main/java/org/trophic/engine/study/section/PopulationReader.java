package org.trophic.engine.study.section;

import java.util.Arrays;
import java.util.BitSet;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.Params;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.value.Members;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** Reads which species and patches a part of a study names: a number, a name, a list or {@code all}. */
record PopulationReader(Web web, Landscape landscape) {
    Members species() {
        return Members.species(web);
    }

    Members patches() {
        return Members.patches(landscape.patches(), landscape.names());
    }

    /** In population order. The patch may be left out where there is only one. */
    int[] read(Section section) {
        PopulationIndex index = new PopulationIndex(web.species(), landscape.patches());
        BitSet chosenSpecies = species().several(section.get("species"));
        if (index.patches() > 1 && !section.has("patch")) {
            throw section.whole()
                    .error(
                            "the key 'patch' is missing",
                            "Give a patch from 1 to " + index.patches() + ", a list, or all.");
        }
        int[] chosenPatches = section.find("patch")
                .map(value -> patches().several(value).stream().toArray())
                .orElse(new int[] {0});
        int[] populations = Arrays.stream(chosenPatches)
                .flatMap(patch -> chosenSpecies.stream().map(i -> index.population(i, patch)))
                .toArray();
        // Each may become a source, which weighs about as much as eight numbers.
        section.whole().context().hold(8L * populations.length, section.whole());
        return populations;
    }

    /** Reads one number for all species, a list, or numbers under the names of some species, with 0 for the rest. */
    Params bySpecies(Value value, Bounds bounds) {
        return species().params(value, bounds, species -> Param.of(0));
    }
}
