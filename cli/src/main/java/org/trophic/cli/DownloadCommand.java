package org.trophic.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.export.ResultQuery;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "download", description = "Save a sweep's results.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class DownloadCommand implements Callable<Integer> {
    @Mixin
    private ServerOptions server;

    @Parameters(paramLabel = "SWEEP", description = StatusCommand.SWEEP)
    private String sweep;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Where to write; its ending (.csv, .jsonl, .parquet) sets the format. Default: ID.csv.")
    private @Nullable Path out;

    @Option(names = "--partial", description = "Accept a sweep that is not done, and save what there is.")
    private boolean partial;

    @Mixin
    private LayoutOptions layoutOptions;

    @Override
    public Integer call() throws IOException {
        GatewayClient gateway = server.connect();
        String id = ServerOptions.sweepId(gateway, sweep);
        ResultQuery query = layoutOptions.query();
        Destination destination = Destination.choose(out, Path.of(id), query.suffix(), List.of());
        RemoteSweep state = gateway.sweep(id);
        if (!state.state().equals("done") && (!partial || query.isSummary())) {
            throw CommandException.failed(
                    "the sweep is " + state.state() + ", with " + Text.count(state.done(), "scenario") + " done. "
                            + (query.isSummary() ? "A summary needs them all." : "--partial saves those."));
        }
        try (var draft = DraftFile.of(destination.file())) {
            gateway.download(id, destination.format(), query, partial, draft);
            gateway.whyEmpty(id, query, draft).ifPresent(server::note);
            draft.publish();
        } catch (IOException e) {
            throw CommandException.failed("cannot write " + destination.file() + ": " + Text.reason(e));
        }
        server.print(destination.file().toString());
        return ExitCode.OK;
    }
}
