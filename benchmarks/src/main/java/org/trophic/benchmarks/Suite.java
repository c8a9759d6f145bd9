package org.trophic.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAccumulator;
import org.trophic.engine.Engine;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.study.Study;

/** Whole commands with no options, on several kinds of study, beside NumPy doing the same work. */
final class Suite {
    private static final long MOST_BYTES = 1_000_000_000;
    /** The baselines print six digits. */
    private static final double CHECKSUM_TOLERANCE = 1e-5;

    private final Table table = new Table(
            "Beside NumPy", "work", "Trophic", "compared with", "our rate over theirs", "at least", "peak memory", "");

    void measure() throws IOException, InterruptedException {
        Commands.run("./trophic", "check", Studies.MILLION); // builds, if need be
        // The baseline has M1 for one of the two equal patches.
        double checksum = checksum(Studies.MILLION, "synchrony", "cv.population", "cv.species", "cv.total")
                + checksum(Studies.MILLION, "m1") / 2;
        Clock.Measurement numpy = () -> numpy(checksum, "numpy_baseline.py", "sweep");
        compare("sweep-million, `run`", Studies.MILLION, "NumPy", numpy, 2);
        measure("uneven-pair", "cv.total", 1.5);
        measure("resilience", "resilience", 1);
        measure("ring-of-five", "cv.total", 1);
        measure("ring-of-25", "cv.total", 1);
        measureVariant("density dependence", "{rate: $d}", "{rate: $d, dependence: {self: 1, prey: 1, predator: 1}}");
        measureVariant("saturating feeding", "noise:", "feeding: {handling: 0.1}\nnoise:");
        measurePlatform(numpy);
    }

    private void measure(String name, String summed, double least) throws IOException, InterruptedException {
        Path study = Studies.ofSuite(name);
        double checksum = checksum(study, summed);
        compare(name + ", `run`", study, "NumPy", () -> numpy(checksum, "numpy_suite.py", name), least);
    }

    private void measureVariant(String what, String text, String replacement) throws IOException, InterruptedException {
        Path plain = Studies.ofSuite("uneven-pair");
        try (Scratch scratch = Scratch.create()) {
            Path study = Files.writeString(
                    scratch.folder().resolve("study.yaml"),
                    Files.readString(plain).replace(text, replacement));
            compare(
                    "uneven-pair with " + what,
                    study,
                    "uneven-pair",
                    () -> Commands.trophicRun(plain, "parquet", "").seconds(),
                    0.5);
        }
    }

    private void measurePlatform(Clock.Measurement numpy) throws IOException, InterruptedException {
        String study = Files.readString(Studies.MILLION);
        try (Platform platform = new Platform("")) {
            platform.secondsFor(study);
            row(
                    "sweep-million, from submit to done on a warm `up`",
                    Clock.inTurns(() -> platform.secondsFor(study), numpy),
                    "NumPy",
                    1,
                    0);
        }
    }

    private void compare(String work, Path study, String other, Clock.Measurement theirs, double least)
            throws IOException, InterruptedException {
        LongAccumulator peak = new LongAccumulator(Math::max, 0);
        Clock.Measurement ours = () -> {
            Commands.Finished run = Commands.trophicRun(study, "parquet", "");
            peak.accumulate(run.peakBytes());
            return run.seconds();
        };
        double[] seconds = Clock.inTurns(ours, theirs);
        row(work, seconds, other, least, peak.get());
    }

    /** {@code peakBytes} is 0 if it is not known. */
    private void row(String work, double[] seconds, String other, double least, long peakBytes) {
        double ratio = seconds[1] / seconds[0];
        table.row(
                work,
                Table.seconds(seconds[0]),
                other + ", " + Table.seconds(seconds[1]),
                String.format(Locale.ROOT, "%.2f", ratio),
                Table.target(least),
                peakBytes == 0 ? "" : peakBytes / 1_000_000 + " MB",
                Table.verdict(ratio >= least && peakBytes <= MOST_BYTES));
    }

    /** Its seconds, once its checksum has shown that it does the same work. */
    private static double numpy(double checksum, String script, String work) throws IOException, InterruptedException {
        String output = Commands.python(script, work);
        double theirs = Commands.number("checksum ([^,]+),", output);
        if (!(Math.abs(theirs - checksum) <= CHECKSUM_TOLERANCE * Math.abs(checksum))) {
            throw new IOException(work + " sums to " + checksum + " here, but to " + theirs + " in NumPy");
        }
        return Commands.number(Commands.SECONDS, output);
    }

    private static double checksum(Path study, String... fields) throws IOException {
        DoubleAdder sum = new DoubleAdder();
        Engine.sweep(Study.read(study), Runtime.getRuntime().availableProcessors(), results -> {
            for (Group group : results.groups()) {
                for (String field : fields) {
                    Block block = group.block(field);
                    for (int lane = 0; lane < block.lanes(); lane++) {
                        sum.add(Arrays.stream(block.lane(lane)).sum());
                    }
                }
            }
        });
        return sum.sum();
    }
}
