package org.trophic.engine.setup;

import java.util.List;
import org.jetbrains.annotations.ApiStatus;

/**
 * The patches. {@code gamma} multiplies a patch's interspecific coefficients, {@code omega} its positive growth rates.
 *
 * @param topology which patches are linked, in either direction
 * @param names empty when the patches have only numbers
 */
public record Landscape(
        Topology topology,
        Params gamma,
        Params omega,
        @ApiStatus.Internal Params area,
        @ApiStatus.Internal List<String> names,
        @ApiStatus.Internal Links links,
        @ApiStatus.Internal Distances distances) {
    @ApiStatus.Internal
    public Landscape {}

    /** Patches of area 1, whose links are all alike. */
    public Landscape(Topology topology, Params gamma, Params omega) {
        this(
                topology,
                gamma,
                omega,
                Params.all(topology.patches(), 1),
                List.of(),
                Links.ALIKE,
                new Distances.AlongLinks(topology, Links.ALIKE));
    }

    public int patches() {
        return topology.patches();
    }

    /** A patch as users know it. */
    @ApiStatus.Internal
    public String describe(int patch) {
        String name = names.isEmpty() ? Integer.toString(patch + 1) : names.get(patch);
        return name.chars().anyMatch(Character::isLetter) ? name : "patch " + name;
    }
}
