package org.trophic.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs other programs to their end. */
final class Commands {
    static final String SMALL_HEAP = "-Xmx512m";

    private Commands() {}

    /** Returns all that the program printed. */
    static String run(Object... command) throws IOException, InterruptedException {
        var builder =
                new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList()).redirectErrorStream(true);
        builder.environment().putIfAbsent("TROPHIC_JAVA_OPTS", SMALL_HEAP);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(Arrays.toString(command) + " failed:\n" + output);
        }
        return output;
    }

    /** The seconds that the whole of {@code trophic run} takes, in a heap of 512 MB. */
    static double trophicRun(Path study, String ending) throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.create()) {
            return Clock.once(() -> {
                String summary =
                        run("./trophic", "run", study, "--out", scratch.folder().resolve("results." + ending));
                if (summary.contains(" failed")) {
                    throw new IOException("scenarios failed:\n" + summary);
                }
            });
        }
    }

    /** The seconds that the baseline reports for its own work, which leave out starting Python. */
    static double baseline(Object... arguments) throws IOException, InterruptedException {
        String python = Objects.requireNonNullElse(System.getenv("PYTHON"), "python3");
        String output = run(Stream.concat(Stream.of(python, "benchmarks/numpy_baseline.py"), Arrays.stream(arguments))
                .toArray());
        Matcher seconds = Pattern.compile("([\\d.]+) s$").matcher(output.strip());
        if (!seconds.find()) {
            throw new IOException("the baseline printed no time: " + output);
        }
        return Double.parseDouble(seconds.group(1));
    }
}
