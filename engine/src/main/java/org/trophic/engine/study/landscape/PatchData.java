package org.trophic.engine.study.landscape;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Params;

/**
 * A file of patches as it is stored with a sweep. What the file lacks is null, or an empty list.
 *
 * @param ids what else links and distances may call the patches
 * @param features the numbers that a GIS gave them
 * @param loose whether the coordinates give way to the lengths of links
 */
public record PatchData(
        int patches,
        List<String> names,
        List<String> ids,
        @Nullable Coordinates coordinates,
        double @Nullable [] area,
        double @Nullable [] gamma,
        double @Nullable [] omega,
        @Nullable PatchLinks river,
        @Nullable List<String> features,
        boolean loose) {

    PatchTable toTable() {
        Map<PatchTrait, Params> traits = new HashMap<>();
        put(traits, PatchTrait.AREA, area);
        put(traits, PatchTrait.GAMMA, gamma);
        put(traits, PatchTrait.OMEGA, omega);
        return new PatchTable(
                Patches.listed(patches, names, ids, Objects.requireNonNullElse(features, List.of())),
                coordinates,
                loose,
                traits,
                river);
    }

    private static void put(Map<PatchTrait, Params> traits, PatchTrait trait, double @Nullable [] values) {
        if (values != null) {
            traits.put(trait, Params.of(values));
        }
    }
}
