package org.trophic.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.trophic.engine.Engine;
import org.trophic.engine.batch.Caveat;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.Status;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.export.ResultQuery;
import org.trophic.engine.export.ResultWriter;
import org.trophic.engine.study.Study;

/** Runs the three stages in this process. */
record LocalRunner(int threads, ProgressBar progress) implements SweepRunner {
    @Override
    public Result run(Study study, ResultFormat format, ResultQuery query, DraftFile file, Extent extent)
            throws IOException {
        ReportCollector collector =
                extent == Extent.NOTHING ? null : new ReportCollector(study, extent == Extent.WHOLE);
        try (OutputStream out = file.open()) {
            ResultWriter writer = query.open(format, study, out);
            Outcome outcome = sweep(study, threads, writer, batch -> {
                if (collector != null) {
                    collector.add(batch);
                }
                progress.show(batch.range().first() + batch.range().count());
            });
            ResultQuery.whyEmpty(writer).ifPresent(progress::note);
            return new Result(outcome, collector == null ? null : collector.report());
        }
    }

    /** Writes all results, and shows each batch to {@code watcher} as well. */
    static Outcome sweep(Study study, int threads, ResultWriter writer, Consumer<ResultBatch> watcher)
            throws IOException {
        Map<Status, Long> statuses = new EnumMap<>(Status.class);
        Map<Caveat, Long> caveats = new EnumMap<>(Caveat.class);
        Engine.sweep(study, threads, batch -> {
            writer.write(batch);
            for (Status status : Status.values()) {
                statuses.merge(status, (long) batch.count(status), Long::sum);
            }
            for (Caveat caveat : Caveat.values()) {
                caveats.merge(caveat, (long) batch.count(caveat), Long::sum);
            }
            watcher.accept(batch);
        });
        writer.finish();
        return new Outcome(statuses, caveats, study.origin());
    }
}
