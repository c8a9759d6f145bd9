package org.trophic.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "List a server's sweeps, newest first.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ListCommand implements Callable<Integer> {
    private static final String ROW = "%-8.8s  %-9s  %25s  %-16s  %s";

    @Mixin
    private ServerOptions server;

    @Parameters(paramLabel = "TEXT", arity = "0..1", description = "Only those with this in their name or owner.")
    private String text = "";

    @Option(names = "--limit", paramLabel = "N", description = "How many to show, at most 1000. Default: 20.")
    private int limit = 20;

    @Override
    public Integer call() throws IOException {
        JsonNode page =
                server.connect().call("GET", "sweeps?limit=" + limit + "&q=" + StudyUpload.percentEncoded(text));
        server.print(ROW.formatted("ID", "STATE", "SCENARIOS", "OWNER", "NAME"));
        for (JsonNode sweep : page.path("items")) {
            server.print(ROW.formatted(
                    sweep.path("id").asText(),
                    sweep.path("state").asText(),
                    StatusCommand.progress(sweep),
                    sweep.path("owner").asText(),
                    sweep.path("name").asText()));
        }
        long rest = page.path("total").asLong() - page.path("items").size();
        if (rest > 0) {
            server.print("and " + Text.number(rest) + " more");
        }
        return ExitCode.OK;
    }
}
