package org.trophic.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.Map;
import org.trophic.engine.Engine;
import org.trophic.engine.batch.Caveat;
import org.trophic.engine.batch.Status;
import org.trophic.engine.export.Layout;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.export.ResultWriter;
import org.trophic.engine.study.Study;

/** Runs the three stages in this process. */
record LocalRunner(int threads, ProgressBar progress) implements SweepRunner {
    @Override
    public Result run(Study study, ResultFormat format, Layout layout, DraftFile file, boolean withReport)
            throws IOException {
        ReportCollector collector = withReport ? new ReportCollector(study) : null;
        Map<Status, Long> statuses = new EnumMap<>(Status.class);
        Map<Caveat, Long> caveats = new EnumMap<>(Caveat.class);
        try (OutputStream out = file.open()) {
            ResultWriter writer = ResultWriter.open(format, study, layout, out);
            Engine.sweep(study, threads, batch -> {
                writer.write(batch);
                if (collector != null) {
                    collector.add(batch);
                }
                for (Status status : Status.values()) {
                    statuses.merge(status, (long) batch.count(status), Long::sum);
                }
                for (Caveat caveat : Caveat.values()) {
                    caveats.merge(caveat, (long) batch.count(caveat), Long::sum);
                }
                progress.show(batch.range().first() + batch.range().count());
            });
            writer.finish();
        }
        return new Result(
                new Outcome(statuses, caveats, study.origin()), collector == null ? null : collector.report());
    }
}
