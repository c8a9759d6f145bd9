package org.trophic.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** The studies that are measured. */
final class Studies {
    static final Path MILLION = Path.of("benchmarks/studies/sweep-million.yaml");

    static final Path THOUSAND = Path.of("benchmarks/studies/thousand-populations.yaml");
    static final Path CASCADES = Path.of("benchmarks/studies/spatial-cascades.yaml");
    static final Path SURVIVORS = Path.of("benchmarks/studies/niche-survivors.yaml");
    static final Path REFERENCE = Path.of("engine/src/test/resources/reference");

    private Studies() {}

    /** The million-scenario sweep with another number of points for each of ea, ma and d. */
    static String chains(int ea, int ma, int d) throws IOException {
        Iterator<Integer> points = List.of(ea, ma, d).iterator();
        return Pattern.compile("points: 100")
                .matcher(Files.readString(MILLION))
                .replaceAll(found -> "points: " + points.next());
    }
}
