package org.trophic.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The studies that are measured. */
final class Studies {
    static final Path MILLION = Path.of("benchmarks/studies/sweep-million.yaml");
    static final Path DRAWN_MILLION = Path.of("benchmarks/studies/drawn-million.yaml");

    static final Path THOUSAND = Path.of("benchmarks/studies/thousand-populations.yaml");
    static final Path CASCADES = Path.of("benchmarks/studies/spatial-cascades.yaml");
    static final Path SURVIVORS = Path.of("benchmarks/studies/niche-survivors.yaml");
    static final Path REFERENCE = Path.of("engine/src/test/resources/reference");

    private Studies() {}

    static Path ofSuite(String name) {
        return Path.of("benchmarks/studies/suite", name + ".yaml");
    }

    /** 300 ponds of uneven areas, scattered over 10 km × 10 km. Every species can reach every pond, so no part of its Jacobian is sparse. */
    static String ponds(String outputs) {
        Random random = new Random(1);
        String patches = IntStream.range(0, 300)
                .mapToObj(pond -> String.format(
                        Locale.ROOT,
                        "{x: %d, y: %d, area: %.2f}",
                        random.nextInt(10_000),
                        random.nextInt(10_000),
                        Math.exp(random.nextGaussian() / 2)))
                .collect(Collectors.joining(", "));
        return """
                model: {kind: food-chain, levels: 3, ea: 2, ma: 1}
                landscape: {patches: [%s]}
                dispersal: {rate: [0.05, 0.2, 0.5], kernel: {scale: [300, 600, 1200]}, mortality: 1e-5}
                noise:
                  - {species: all, patch: all}
                  - {species: 1, patch: all, z: 1, correlation: {scale: 2000}}
                spectrum: {frequencies: {from: 1e-3, to: 10, points: 50, scale: log}}
                outputs: [%s]
                """.formatted(patches, outputs);
    }

    /** The million-scenario sweep with another number of points for each of ea, ma and d. */
    static String chains(int ea, int ma, int d) throws IOException {
        Iterator<Integer> points = List.of(ea, ma, d).iterator();
        return Pattern.compile("points: 100")
                .matcher(Files.readString(MILLION))
                .replaceAll(found -> "points: " + points.next());
    }
}
