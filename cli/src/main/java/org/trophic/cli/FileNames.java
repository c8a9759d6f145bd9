package org.trophic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Names the files that the user did not name, without overwriting anything of theirs. */
final class FileNames {
    private static final int START_BYTES = 8_192;

    private FileNames() {}

    /** Its name without the ending. */
    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** False if it is no file, or cannot be read. */
    static boolean startsWith(Path file, Pattern start) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return start.matcher(new String(in.readNBytes(START_BYTES), UTF_8)).lookingAt();
        } catch (IOException e) {
            return false;
        }
    }

    /** The first that is absent or replaceable of, say, lake.csv, lake-results.csv, lake-results-2.csv and so on. */
    static Path firstAvailable(Path folder, String stem, String suffix, String extension, Predicate<Path> replaceable) {
        Path file = folder.resolve(stem + extension);
        for (int number = 1; Files.exists(file) && !replaceable.test(file); number++) {
            file = folder.resolve(stem + suffix + (number == 1 ? "" : "-" + number) + extension);
        }
        return file;
    }
}
