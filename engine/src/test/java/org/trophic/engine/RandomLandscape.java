package org.trophic.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** A seeded chain in ponds with coordinates and areas, with a kernel and three kinds of noise, whose parts a test may change. */
final class RandomLandscape {
    record Pond(double x, double y, double area, double omega) {}

    final int species;
    final List<Pond> ponds = new ArrayList<>();
    private final String model;
    private final String rates;
    private final String kind;
    private final double scale;

    /** Multiplies every length. */
    double unit = 1;

    double mortality;
    double timescale;

    RandomLandscape(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        species = random.nextInt(1, 4);
        // Both sides of the sizes at which the solvers change.
        int patches = seed % 10 == 0 ? 70 / species + 1 : random.nextInt(3, 9);
        for (int x = 0; x < patches; x++) {
            ponds.add(new Pond(
                    random.nextDouble(10),
                    random.nextDouble(10),
                    Math.exp(random.nextDouble(-1, 1)),
                    random.nextDouble(0.8, 1.2)));
        }
        model = "{kind: food-chain, levels: %d, ea: %s, ma: %s}"
                .formatted(species, random.nextDouble(1, 3), random.nextDouble(0.3, 1));
        rates = random.doubles(species, -4, -1).map(Math::exp).boxed().toList().toString();
        kind = List.of("exponential", "gaussian", "power").get(random.nextInt(3));
        scale = random.nextDouble(1, 5);
        mortality = random.nextDouble(0.02);
        timescale = Math.exp(random.nextDouble(-2, 3));
    }

    JsonNode run(String further) {
        String patches = ponds.stream()
                .map(pond -> "{x: %s, y: %s, area: %s, omega: %s}"
                        .formatted(pond.x * unit, pond.y * unit, pond.area, pond.omega))
                .collect(Collectors.joining(", "));
        JsonNode result = Results.one("""
                model: %s
                landscape: {patches: [%s]}
                dispersal: {rate: %s, kernel: {kind: %s, scale: %s, cutoff: %s}, mortality: %s}
                noise:
                  - {species: all, patch: all}
                  - {species: all, patch: all, z: 1, correlation: {scale: %s, species: 0.3}, timescale: %s}
                  - {species: 1, patch: all, z: 0, correlation: 0.4, timescale: %s}
                %s
                """.formatted(
                        model,
                        patches,
                        rates,
                        kind,
                        scale * unit,
                        9 * unit,
                        mortality / unit,
                        4 * unit,
                        timescale,
                        timescale / 7,
                        further));
        assertThat(Results.status(result)).as("%s", result.path("message")).isEqualTo("ok");
        return result;
    }
}
