package org.trophic.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.trophic.engine.Engine;
import org.trophic.engine.batch.JacobianBatch;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.model.ModelStage;
import org.trophic.engine.solver.SolverStage;
import org.trophic.engine.study.Study;

/** Trophic beside vectorised NumPy and SciPy, on the same cores. Each time is the median of three unless it is long. */
final class Speed {

    private final double numpy;
    private final Table table;

    /** Measures the baseline now, so that it meets the machine in the same state. */
    Speed(String title) throws IOException, InterruptedException {
        table = new Table(title, "work", "Trophic", "compared with", "ratio of times", "at most", "");
        numpy = Clock.median(() -> Commands.baseline("sweep"));
    }

    void measureAlone() throws IOException, InterruptedException {
        Study million = Study.read(Studies.MILLION);
        Clock.Work sweep = () -> Engine.sweep(million, Runtime.getRuntime().availableProcessors(), results -> {});
        sweep.run();
        row("a million chains, engine alone, warm", Clock.median(() -> Clock.once(sweep)), "NumPy", numpy, 0.5);

        Commands.run("./trophic", "check", Studies.MILLION); // builds, if need be
        double command = Clock.median(() -> Commands.trophicRun(Studies.MILLION, "parquet"));
        row("the same, `run` to Parquet", command, "NumPy", numpy, 1);
        try (Scratch scratch = Scratch.create()) {
            Path tenMillion =
                    Files.writeString(scratch.folder().resolve("study.yaml"), Studies.chains(100, 100, 1_000));
            row("ten million, `run` to Parquet", Commands.trophicRun(tenMillion, "parquet"), "a million", command, 11);
        }
        measureLargeSystems();
        measureLandscape();
        measureStart();
    }

    private void measureLargeSystems() throws IOException, InterruptedException {
        double scipy = Clock.median(() -> Commands.baseline("lyapunov", 1000));
        row(
                "1,000 populations, `run`",
                Clock.median(() -> Commands.trophicRun(Studies.THOUSAND, "csv")),
                "SciPy",
                scipy,
                2);
        Study thousand = Study.read(Studies.THOUSAND);
        JacobianBatch jacobian = ModelStage.run(thousand, new ScenarioRange(0, 1));
        row(
                "the same, the solver stage alone, warm",
                Clock.median(() -> Clock.once(() -> SolverStage.run(thousand, jacobian))),
                "SciPy",
                scipy,
                1);
        row("4,000 spatial cascades, `run`", Commands.trophicRun(Studies.CASCADES, "csv"), "NumPy's million", numpy, 4);
        row(
                "the survivors of 1,000 niche webs, `run`",
                Commands.trophicRun(Studies.SURVIVORS, "csv"),
                "NumPy's million",
                numpy,
                20);
    }

    private void measureLandscape() throws IOException, InterruptedException {
        double scipy = Clock.median(() -> Commands.baseline("lyapunov", 900));
        for (String outputs : List.of("cv, variability, blame", "spectrum.total")) {
            try (Scratch scratch = Scratch.create()) {
                Path study = Files.writeString(scratch.folder().resolve("study.yaml"), Studies.ponds(outputs));
                row(
                        "300 ponds × 3 species, `run` for " + outputs,
                        Clock.median(() -> Commands.trophicRun(study, "csv")),
                        "SciPy at 900",
                        scipy,
                        5);
            }
        }
    }

    private void measureStart() throws IOException, InterruptedException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        double bare = Clock.median(() -> Clock.once(() -> Commands.run(java, "-version")));
        double slowest = 0;
        try (Stream<Path> files = Files.walk(Studies.REFERENCE)) {
            for (Path study :
                    files.filter(file -> file.toString().endsWith(".yaml")).toList()) {
                slowest = Math.max(slowest, Clock.median(() -> Commands.trophicRun(study, "jsonl")));
            }
        }
        row("the slowest reference study, `run`", slowest, "a bare JVM + 1 s", bare + 1, 1);
    }

    void measureThrough(Platform platform) throws IOException, InterruptedException {
        double million = Clock.median(() -> platform.secondsFor(Files.readString(Studies.MILLION)));
        row("a million through `up`, from submit to done", million, "NumPy", numpy, 5);
        row("ten million through `up`", platform.secondsFor(Studies.chains(100, 100, 1_000)), "a million", million, 11);
    }

    private void row(String work, double seconds, String other, double otherSeconds, double most) {
        double ratio = seconds / otherSeconds;
        table.row(
                work,
                Table.seconds(seconds),
                other + ", " + Table.seconds(otherSeconds),
                String.format(Locale.ROOT, "%.2f", ratio),
                Table.target(most),
                Table.verdict(ratio <= most));
    }
}
