package org.trophic.engine.setup;

import java.util.List;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus;

/** How populations are numbered: patch by patch, from 0. */
@ApiStatus.Internal
public record PopulationIndex(int species, int patches) {
    public static PopulationIndex of(Setup setup) {
        return new PopulationIndex(setup.species(), setup.patches());
    }

    public int size() {
        return species * patches;
    }

    public int population(int ofSpecies, int inPatch) {
        return inPatch * species + ofSpecies;
    }

    public int speciesOf(int population) {
        return population % species;
    }

    public int patchOf(int population) {
        return population / species;
    }

    public boolean shareAPatch(int p, int q) {
        return patchOf(p) == patchOf(q);
    }

    private int[] all() {
        return IntStream.range(0, size()).toArray();
    }

    public int[] ofSpecies(int chosen) {
        return IntStream.range(0, patches)
                .map(patch -> population(chosen, patch))
                .toArray();
    }

    public int[] inPatch(int patch) {
        return IntStream.range(patch * species, (patch + 1) * species).toArray();
    }

    /** The populations of each species, then all of them. */
    public List<int[]> eachSpeciesThenAll() {
        return IntStream.rangeClosed(0, species)
                .mapToObj(i -> i < species ? ofSpecies(i) : all())
                .toList();
    }
}
