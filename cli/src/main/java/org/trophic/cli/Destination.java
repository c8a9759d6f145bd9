package org.trophic.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.export.ResultFormat;

/** Where the results go, and in which format. It is never one of the study's own files. */
record Destination(Path file, ResultFormat format) {
    /** The first line of the results, and those of the two summaries. */
    private static final Pattern OUR_HEADER =
            Pattern.compile("scenario,|column,variable,first,first_low,|.*column,[^,]+,before,after,direction\n");

    /** Takes the user's choice if there is one, and otherwise names a file in the working directory. */
    static Destination choose(@Nullable Path chosen, Path study, String suffix, List<Path> inputs) {
        return chosen == null ? namedAfter(study, suffix, Path.of(""), inputs) : checked(chosen, inputs);
    }

    /** Replaces earlier results, but steps aside for any other file: lake.csv may well be lake.yaml's data. */
    static Destination namedAfter(Path study, String suffix, Path folder, List<Path> inputs) {
        String stem = FileNames.stem(study) + suffix;
        Path file = FileNames.firstAvailable(
                folder,
                stem,
                "-results",
                ".csv",
                existing -> !isAmong(existing, inputs) && FileNames.startsWith(existing, OUR_HEADER));
        return new Destination(file, ResultFormat.CSV);
    }

    static Destination checked(Path file, List<Path> inputs) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw CommandException.badInput("--out " + file + " is a folder or a device. Name a file.");
        }
        if (isAmong(file, inputs)) {
            throw CommandException.badInput("--out " + file + " would overwrite one of the study's own files");
        }
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Arrays.stream(ResultFormat.values())
                .filter(format -> name.endsWith("." + format.extension()))
                .map(format -> new Destination(file, format))
                .findFirst()
                .orElseThrow(() -> CommandException.badInput("--out " + file + " must end in " + endings()));
    }

    private static String endings() {
        return Arrays.stream(ResultFormat.values())
                .map(format -> "." + format.extension())
                .collect(joining(" or "));
    }

    static boolean isAmong(Path file, List<Path> inputs) {
        return inputs.stream().anyMatch(input -> {
            try {
                return Files.isSameFile(file, input);
            } catch (IOException e) {
                return false; // one of the two does not exist
            }
        });
    }
}
