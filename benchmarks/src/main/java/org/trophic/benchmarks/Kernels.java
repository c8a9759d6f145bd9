package org.trophic.benchmarks;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks. */
final class Kernels {
    private Kernels() {}

    static void measure() throws RunnerException {
        measure(
                StageCosts.class,
                TimeUnit.MICROSECONDS,
                new Table("A scenario of the million, on one core", "step", "µs", "± (99.9 %)"));
        System.out.println("\nBytes a scenario: " + new StageCosts().sizes());
        measure(
                DenseKernels.class,
                TimeUnit.MILLISECONDS,
                new Table("1,000 populations, on one core", "step", "ms", "± (99.9 %)"));
    }

    private static void measure(Class<?> benchmarks, TimeUnit unit, Table table) throws RunnerException {
        var options = new OptionsBuilder()
                .include(benchmarks.getName())
                .mode(Mode.AverageTime)
                .timeUnit(unit)
                .forks(1)
                // Else the first touch of each page of a growing heap is measured too.
                .jvmArgsAppend("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch")
                .warmupIterations(4)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(8)
                .measurementTime(TimeValue.milliseconds(300))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        for (RunResult run : new Runner(options).run()) {
            Result<?> result = run.getPrimaryResult();
            table.row(
                    result.getLabel(),
                    String.format(Locale.ROOT, "%.2f", result.getScore()),
                    String.format(Locale.ROOT, "%.2f", result.getScoreError()));
        }
    }
}
