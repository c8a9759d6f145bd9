package org.trophic.engine;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A seeded sweep that mixes kinds of web, landscape, movement and feeding, and sweeps two values from anywhere among them. */
public final class RandomSweep {
    private final SplittableRandom random;
    private final int species;
    private final int patches;
    private final StringBuilder variables = new StringBuilder();
    private int swept;

    private RandomSweep(long seed) {
        random = new SplittableRandom(seed);
        species = random.nextInt(2, 6);
        patches = seed % 7 == 0 ? random.nextInt(5, 9) : random.nextInt(1, 4);
    }

    /** Without its outputs. */
    public static String of(long seed) {
        RandomSweep sweep = new RandomSweep(seed);
        String study = sweep.model()
                + sweep.landscape()
                + sweep.movement()
                + sweep.feeding()
                + "noise: [{species: all, patch: all}, {species: 1, patch: all, z: 1, correlation: 0.3%s}]\n"
                        .formatted(sweep.sometimes(", timescale: %s", 0.1, 10));
        return study + "sweep: {d: [0, 1e-5, 0.01, 0.7, 30, 1e5]" + sweep.variables + "}\n";
    }

    private String model() {
        List<List<Integer>> links = IntStream.rangeClosed(2, species)
                .boxed()
                .flatMap(consumer -> IntStream.range(1, consumer)
                        .filter(resource -> resource == consumer - 1 || random.nextInt(3) == 0)
                        .mapToObj(resource -> List.of(resource, consumer)))
                .toList();
        return switch (random.nextInt(4)) {
            case 0, 1 ->
                "model: {kind: food-chain, levels: %d, ea: %s, ma: %s, r: %s, g: %s, D: %s}\n"
                        .formatted(
                                species,
                                value(0.3, 10),
                                value(0.1, 3),
                                random.nextBoolean() ? 0 : value(1e-3, 0.05),
                                value(0.5, 2),
                                value(0.5, 2));
            case 2 ->
                "model: {kind: food-web, links: %s, strength: %s, epsilon: %s, biomass: %s}\n"
                        .formatted(links, value(0.1, 1), value(0.3, 0.9), values(species, 0.3, 3));
            default ->
                "model: {kind: food-web, interactions: %s, growth: %s, pace: %s}\n"
                        .formatted(interactions(), values(species, 0.5, 1), values(species, 0.01, 10));
        };
    }

    private List<List<Double>> interactions() {
        return IntStream.range(0, species)
                .mapToObj(i -> IntStream.range(0, species)
                        .mapToObj(j -> i == j ? -1 : random.nextInt(4) == 0 ? 0 : random.nextDouble(-0.6, 0.4))
                        .toList())
                .toList();
    }

    private String landscape() {
        return "landscape: {patches: %d, topology: %s%s%s%s}\n"
                .formatted(
                        patches,
                        List.of("ring", "line", "complete").get(random.nextInt(3)),
                        random.nextBoolean() ? ", gamma: " + values(patches, 0.7, 2) : "",
                        random.nextBoolean() ? ", omega: " + values(patches, 0.7, 2) : "",
                        random.nextInt(4) == 0 ? ", area: " + values(patches, 0.3, 3) : "");
    }

    private String movement() {
        String rates = IntStream.range(0, species)
                .mapToObj(i -> i == 0 || random.nextBoolean() ? "$d" : random.nextBoolean() ? "0" : value(0.01, 1))
                .collect(Collectors.joining(", "));
        String dependence = ", dependence: {prey: %s%s%s, %s}"
                .formatted(
                        "%s",
                        sometimes(", self: %s", 0.1, 10),
                        sometimes(", predator: %s", 0.1, 10),
                        List.of("passive: true", "weights: equal", "weights: demographic")
                                .get(random.nextInt(3)));
        return "dispersal: {rate: [%s], reach: %d%s%s%s}\n%s"
                .formatted(
                        rates,
                        random.nextInt(1, 3),
                        sometimes(", mortality: %s", 1e-9, 1e-6),
                        sometimes(", kernel: {scale: %s}", 0.5, 5),
                        dependence.contains("self") || dependence.contains("predator")
                                ? dependence.formatted(value(0.1, 10))
                                : "",
                        sometimes("foraging: {effort: %s}\n", 0.05, 0.5));
    }

    private String feeding() {
        return (random.nextBoolean()
                        ? ""
                        : "feeding: {handling: %s%s%s}\n"
                                .formatted(
                                        value(0.01, 0.2),
                                        sometimes(", hill: %s", 1, 2),
                                        sometimes(", interference: %s", 0.1, 1)))
                + (random.nextInt(5) == 0 ? "extinctions: allow\n" : "");
    }

    private String sometimes(String format, double least, double most) {
        return random.nextInt(4) == 0 ? format.formatted(value(least, most)) : "";
    }

    private List<String> values(int count, double least, double most) {
        return IntStream.range(0, count).mapToObj(i -> value(least, most)).toList();
    }

    private String value(double least, double most) {
        if (swept == 2 || random.nextInt(8) > 0) {
            return Double.toString(least * Math.pow(most / least, random.nextDouble()));
        }
        variables.append(", v%d: [%s, %s]".formatted(++swept, least, most));
        return "$v" + swept;
    }
}
