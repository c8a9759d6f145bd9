package org.trophic.engine.setup;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus;

/** Takes one patch out of a setup, with its routes and its noise. The later patches move up, and the distances between the others stay. */
@ApiStatus.Internal
public record PatchRemoval(int patch) {
    /** Without the pulse, the partition and the breakdowns, which may name the patch. */
    public Setup from(Setup whole) {
        PopulationIndex index = PopulationIndex.of(whole);
        Params initial = whole.initial();
        return new Setup(
                whole.web(),
                from(whole.landscape()),
                whole.dispersal(),
                whole.foraging(),
                from(whole.noise(), index),
                new Partition(0, 1),
                null,
                whole.simulation(),
                whole.seed(),
                initial == null ? null : kept(initial, p -> index.patchOf(p) != patch),
                whole.feeding(),
                whole.allowsExtinctions(),
                Breakdowns.NONE);
    }

    private Landscape from(Landscape whole) {
        int[] others = IntStream.range(0, whole.patches() - 1).map(this::before).toArray();
        IntPredicate stays = x -> x != patch;
        List<Links.Link> links = whole.links().listed().stream()
                .filter(link -> stays.test(link.from()) && stays.test(link.to()))
                .map(link -> new Links.Link(after(link.from()), after(link.to()), link.weight(), link.length()))
                .toList();
        double[][] distances = whole.distances().matrix();
        return new Landscape(
                whole.topology().without(patch),
                kept(whole.gamma(), stays),
                kept(whole.omega(), stays),
                kept(whole.area(), stays),
                // Messages keep the numbers that users know.
                Arrays.stream(others).mapToObj(whole::describe).toList(),
                Links.of(links, whole.links().isDirected()),
                new Distances.Given(Arrays.stream(others)
                        .mapToObj(x -> Arrays.stream(others)
                                .mapToDouble(y -> distances[x][y])
                                .toArray())
                        .toArray(double[][]::new)));
    }

    private Noise from(Noise whole, PopulationIndex index) {
        return Noise.of(whole.entries().stream()
                .map(entry -> new Noise.Entry(
                        Arrays.stream(entry.populations())
                                .filter(p -> index.patchOf(p) != patch)
                                .map(p -> index.population(index.speciesOf(p), after(index.patchOf(p))))
                                .toArray(),
                        entry.sigma(),
                        entry.z(),
                        entry.correlation(),
                        entry.scale(),
                        entry.timescale(),
                        entry.holdsVariance()))
                .toList());
    }

    private static Params kept(Params values, IntPredicate stays) {
        return Params.of(IntStream.range(0, values.size())
                .filter(stays)
                .mapToObj(values::get)
                .toList());
    }

    /** The number that a remaining patch had. */
    int before(int remaining) {
        return remaining < patch ? remaining : remaining + 1;
    }

    private int after(int other) {
        return other < patch ? other : other - 1;
    }

    int[] renumbered(int[] patches) {
        return Arrays.stream(patches).filter(x -> x != patch).map(this::after).toArray();
    }
}
