package org.trophic.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.cli.SweepRunner.Extent;
import org.trophic.engine.batch.Status;
import org.trophic.engine.export.ResultQuery;
import org.trophic.engine.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Run a study, here or on a server, and write its results.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class RunCommand implements Runnable {
    private static final int MAX_THREADS = 1024;

    @Spec
    private CommandSpec spec;

    @Mixin
    private StudyOptions studyOptions;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "Where to write; its ending (.csv, .jsonl, .parquet) sets the format. Default: a CSV and an HTML report, named after the study file.")
    private @Nullable Path out;

    @Option(
            names = "--charts",
            paramLabel = "DIR",
            description = "Also write the table of each of the study's charts into this folder, as CSV.")
    private @Nullable Path charts;

    @Option(names = "--server", paramLabel = "URL", description = "Submit to this gateway, wait, and download.")
    private @Nullable String server;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use here. Default: one for each core.")
    private @Nullable Integer threads;

    @Mixin
    private LayoutOptions layoutOptions;

    @Option(names = "--events", description = EventOutput.OPTION)
    private boolean events;

    @Option(
            names = "--scenario",
            paramLabel = "N",
            description = "With --events: run only this scenario, and send all of it.")
    private @Nullable Long scenario;

    @Override
    public void run() {
        if (events) {
            EventOutput.serve(spec.commandLine().getOut(), this::runForAClient);
        } else if (scenario != null) {
            throw CommandException.badInput("--scenario needs --events");
        } else {
            runToAFile();
        }
    }

    private void runForAClient(EventOutput output) {
        if (out != null || server != null) {
            throw CommandException.badInput("--events takes neither --out nor --server");
        }
        if (charts != null) {
            throw CommandException.badInput("--events writes no files, so it does not take --charts");
        }
        EventRun run = new EventRun(studyOptions.read(), output);
        if (scenario == null) {
            run.sweep(layoutOptions.query(), threadCount());
        } else {
            run.scenario(scenario);
        }
    }

    private void runToAFile() {
        Study study = studyOptions.read();
        ResultQuery query = layoutOptions.query();
        Destination destination =
                Destination.choose(out, studyOptions.file(), query.suffix(), studyOptions.inputs(study));
        query.check(study, destination.format());
        ChartFiles tables =
                charts == null ? null : ChartFiles.in(charts, studyOptions.file(), studyOptions.inputs(study));
        Extent extent = out == null ? Extent.WHOLE : tables == null ? Extent.NOTHING : Extent.CHARTS;
        PrintWriter err = spec.commandLine().getErr();
        study.notes().forEach(note -> err.println(Text.note(note)));
        long start = System.nanoTime();
        SweepRunner.Result result;
        try (var progress = new ProgressBar(
                        err, Boolean.getBoolean("trophic.terminal"), study.scenarioCount(), System::nanoTime);
                var draft = DraftFile.of(destination.file())) {
            result = runner(progress).run(study, destination.format(), query, draft, extent);
            draft.publish();
        } catch (IOException e) {
            throw CommandException.failed("cannot write " + destination.file() + ": " + Text.reason(e));
        }
        Outcome outcome = result.outcome();
        Report report = result.report();
        Path page = null;
        if (report != null && extent == Extent.WHOLE) {
            page = Report.fileFor(destination.file());
            DraftFile.writeBesideResults(page, stream -> report.write(outcome, stream));
        }
        List<Path> written = report == null || tables == null ? List.of() : tables.write(report.charts());
        summarise(study, outcome, destination.file(), page, written, (System.nanoTime() - start) / 1e9);
    }

    private SweepRunner runner(ProgressBar progress) {
        if (server != null) {
            if (threads != null) {
                throw CommandException.badInput("--threads has no effect with --server: the server does the work");
            }
            return new RemoteRunner(new GatewayClient(server, Retries.standard(progress::note)), progress);
        }
        return new LocalRunner(threadCount(), progress);
    }

    private int threadCount() {
        int count = threads == null ? Runtime.getRuntime().availableProcessors() : threads;
        if (count < 1 || count > MAX_THREADS) {
            throw CommandException.badInput("--threads must be between 1 and " + MAX_THREADS + ", not " + count);
        }
        return count;
    }

    private void summarise(
            Study study, Outcome outcome, Path results, @Nullable Path page, List<Path> tables, double seconds) {
        PrintWriter summary = spec.commandLine().getOut();
        summary.println(Text.printable(study.name()));
        summary.println("  " + Text.count(study.scenarioCount(), "scenario") + " in " + Text.duration(seconds) + ": "
                + outcome.describeStatuses());
        outcome.warnings().forEach(summary::println);
        if (outcome.statuses().getOrDefault(Status.INFEASIBLE, 0L) > 0
                && !study.setup(0).allowsExtinctions()) {
            summary.println("  hint:    'extinctions: allow' gives the survivors where populations die out.");
        }
        summary.println("  results: " + Text.printable(results.toString()));
        if (page != null) {
            summary.println("  report:  " + Text.printable(page.toString()));
        }
        tables.forEach(table -> summary.println("  chart:   " + Text.printable(table.toString())));
        if (charts != null && tables.isEmpty()) {
            summary.println("  charts:  none, since the study has no charts");
        }
        summary.println("  origin:  " + Text.printable(outcome.origin()));
    }
}
