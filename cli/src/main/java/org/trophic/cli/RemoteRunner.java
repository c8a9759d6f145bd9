package org.trophic.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.export.ResultQuery;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;

/** Submits a study to a gateway, follows the sweep and downloads its results. */
record RemoteRunner(GatewayClient gateway, ProgressBar progress) implements SweepRunner {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(250);

    @Override
    public Result run(Study study, ResultFormat format, ResultQuery query, DraftFile file, Extent extent)
            throws IOException {
        // First, so that a plot that cannot be drawn is refused before anything is submitted.
        ReportFetcher fetcher =
                extent == Extent.NOTHING ? null : new ReportFetcher(gateway, study, extent == Extent.WHOLE);
        String id = gateway.submit(withoutFolder(study.source()));
        progress.note("Submitted as " + gateway.address(id) + ". The sweep goes on if you press Ctrl-C.");
        RemoteSweep sweep = awaitEnd(id);
        if (!sweep.state().equals("done")) {
            throw CommandException.failed("sweep " + id + " ended as " + sweep.state()
                    + (sweep.message().isEmpty() ? "" : ": " + sweep.message()));
        }
        gateway.download(id, format, query, false, file);
        gateway.whyEmpty(id, query, file).ifPresent(progress::note);
        return new Result(sweep.outcome(), fetcher == null ? null : fetcher.fetch(id));
    }

    private RemoteSweep awaitEnd(String id) throws IOException {
        String lastState = "";
        while (true) {
            RemoteSweep sweep = gateway.sweep(id);
            progress.show(sweep.done());
            if (sweep.hasEnded()) {
                return sweep;
            }
            if (sweep.state().equals("paused") && !lastState.equals("paused")) {
                progress.note("The sweep is paused. Waiting for it to be resumed."
                        + (sweep.message().isEmpty() ? "" : " " + sweep.message()));
            }
            lastState = sweep.state();
            Retries.pause(POLL_INTERVAL);
        }
    }

    /** Everyone in the lab can read the name, and the folders of this machine are not theirs to know. */
    private static StudySource withoutFolder(StudySource source) {
        return new StudySource(
                String.valueOf(Path.of(source.fileName()).getFileName()), source.content(), source.files());
    }
}
