package org.trophic.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "status", description = "Show how far a sweep has come.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class StatusCommand implements Callable<Integer> {
    static final String SWEEP = "The sweep's id, the start of it, or its link.";

    @Mixin
    private ServerOptions server;

    @Parameters(paramLabel = "SWEEP", description = SWEEP)
    private String sweep;

    @Override
    public Integer call() throws IOException {
        GatewayClient gateway = server.connect();
        describe(gateway.call("GET", "sweeps/" + ServerOptions.sweepId(gateway, sweep)), server);
        return ExitCode.OK;
    }

    static void describe(JsonNode json, ServerOptions server) {
        RemoteSweep sweep = RemoteSweep.from(json);
        server.print(json.path("name").asText());
        server.print("  id:      " + json.path("id").asText());
        server.print("  owner:   " + json.path("owner").asText());
        server.print("  state:   " + sweep.state()
                + (json.hasNonNull("secondsLeft")
                        ? ", " + Text.duration(json.path("secondsLeft").asDouble()) + " left"
                        : ""));
        server.print("  done:    " + progress(json)
                + (sweep.done() > 0 ? ": " + sweep.outcome().describeStatuses() : ""));
        sweep.outcome().warnings().forEach(server::print);
        server.print("  stored:  " + Text.bytes(json.path("storedBytes").asLong()));
        server.print("  origin:  " + sweep.outcome().origin());
        if (!sweep.message().isEmpty()) {
            server.print("  note:    " + sweep.message());
        }
    }

    static String progress(JsonNode sweep) {
        return Text.number(sweep.path("done").asLong()) + " of "
                + Text.number(sweep.path("total").asLong());
    }
}
