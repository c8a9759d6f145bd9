package org.trophic.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;

/** Names the files that the user did not name, without overwriting anything of theirs. */
final class FileNames {
    private FileNames() {}

    /** The first that is absent or replaceable of, say, lake.csv, lake-results.csv, lake-results-2.csv and so on. */
    static Path firstAvailable(Path folder, String stem, String suffix, String extension, Predicate<Path> replaceable) {
        Path file = folder.resolve(stem + extension);
        for (int number = 1; Files.exists(file) && !replaceable.test(file); number++) {
            file = folder.resolve(stem + suffix + (number == 1 ? "" : "-" + number) + extension);
        }
        return file;
    }
}
