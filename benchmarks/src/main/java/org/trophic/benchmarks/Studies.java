package org.trophic.benchmarks;

import java.nio.file.Path;

/** The studies that are measured. */
final class Studies {
    static final Path MILLION = Path.of("benchmarks/studies/sweep-million.yaml");

    private Studies() {}
}
