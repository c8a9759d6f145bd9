package org.trophic.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs other programs to their end. */
final class Commands {
    static final String SMALL_HEAP = "-Xmx512m";

    /** What the baselines end with: the time of their own work, which leaves out starting Python. */
    static final String SECONDS = "([\\d.]+) s$";

    private static final long SAMPLE_MILLIS = 100;

    /** @param peakBytes the most resident memory, or 0 where the system does not tell */
    record Finished(String output, double seconds, long peakBytes) {}

    private Commands() {}

    static Finished run(Object... command) throws IOException, InterruptedException {
        return runWith(SMALL_HEAP, command);
    }

    private static Finished runWith(String javaOptions, Object... command) throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.create()) {
            Path log = scratch.folder().resolve("output");
            var builder = new ProcessBuilder(
                            Arrays.stream(command).map(String::valueOf).toList())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            builder.environment().putIfAbsent("TROPHIC_JAVA_OPTS", javaOptions);
            long start = System.nanoTime();
            Process process = builder.start();
            long peak = 0;
            while (!process.waitFor(SAMPLE_MILLIS, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, peakBytes(process));
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            if (process.exitValue() != 0) {
                throw new IOException(Arrays.toString(command) + " failed:\n" + Files.readString(log));
            }
            return new Finished(Files.readString(log), seconds, peak);
        }
    }

    private static long peakBytes(Process process) {
        try {
            return (long) number("VmHWM:\\s*(\\d+)", Files.readString(Path.of("/proc/" + process.pid() + "/status")))
                    << 10;
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }

    /** The seconds that the whole of {@code trophic run} takes, in a heap of 512 MB. */
    static double trophicRun(Path study, String ending) throws IOException, InterruptedException {
        return trophicRun(study, ending, SMALL_HEAP).seconds();
    }

    static Finished trophicRun(Path study, String ending, String javaOptions) throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.create()) {
            Finished run = runWith(
                    javaOptions,
                    "./trophic",
                    "run",
                    study,
                    "--out",
                    scratch.folder().resolve("results." + ending));
            if (run.output.contains(" failed")) {
                throw new IOException("scenarios failed:\n" + run.output);
            }
            return run;
        }
    }

    /** The seconds that the baseline reports. */
    static double baseline(Object... arguments) throws IOException, InterruptedException {
        return number(SECONDS, python("numpy_baseline.py", arguments));
    }

    /** Returns all that the script printed. */
    static String python(String script, Object... arguments) throws IOException, InterruptedException {
        String python = Objects.requireNonNullElse(System.getenv("PYTHON"), "python3");
        return run(Stream.concat(Stream.of(python, "benchmarks/" + script), Arrays.stream(arguments))
                        .toArray())
                .output;
    }

    /** The first group of the pattern. */
    static double number(String pattern, String text) throws IOException {
        Matcher found = Pattern.compile(pattern).matcher(text.strip());
        if (!found.find()) {
            throw new IOException("nothing like " + pattern + " in: " + text);
        }
        return Double.parseDouble(found.group(1));
    }
}
