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
