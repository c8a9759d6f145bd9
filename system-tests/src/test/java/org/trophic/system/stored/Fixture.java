package org.trophic.system.stored;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.trophic.system.harness.Project;

/** The folder that holds what one release stored. */
record Fixture(Path folder) {
    static final Path ROOT = Project.HOME.resolve("system-tests/src/test/stored");

    Path database() {
        return folder.resolve("database.sql");
    }

    /** Holds files named {@code TOPIC.KIND.bin}. */
    Path events() {
        return folder.resolve("events");
    }

    /** Holds files named {@code SWEEP.FORMAT}. */
    Path downloads() {
        return folder.resolve("downloads");
    }

    Path download(String sweep, String format) {
        return downloads().resolve(sweep + "." + format);
    }

    /** Holds the outline of each pair of twins, named {@code FINISHED.UNFINISHED.json}. A fixture may have none. */
    Path outlines() {
        return folder.resolve("twins");
    }

    Path outline(Twins twins) {
        return outlines().resolve(twins.finished() + "." + twins.unfinished() + ".json");
    }

    List<Twins> twins() throws IOException {
        if (!Files.exists(outlines())) {
            return List.of();
        }
        return list(outlines()).stream()
                .map(Fixture::nameParts)
                .map(parts -> new Twins(parts.get(0), parts.get(1)))
                .toList();
    }

    static String topicOf(Path event) {
        return nameParts(event).get(0);
    }

    static String downloadOf(Path file) {
        return "/api/sweeps/" + nameParts(file).get(0) + "/results?partial=true&format="
                + nameParts(file).get(1);
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static List<String> nameParts(Path file) {
        return List.of(file.getFileName().toString().split("\\."));
    }
}
