package org.trophic.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "cancel", description = "End a sweep for good. Its results so far are kept.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class CancelCommand implements Callable<Integer> {
    @Mixin
    private ServerOptions server;

    @Parameters(paramLabel = "SWEEP", description = StatusCommand.SWEEP)
    private String sweep;

    @Override
    public Integer call() throws IOException {
        GatewayClient gateway = server.connect();
        StatusCommand.describe(
                gateway.call("POST", "sweeps/" + ServerOptions.sweepId(gateway, sweep) + "/cancel"), server);
        return ExitCode.OK;
    }
}
