package org.trophic.cli;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The gateway that a command talks to. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ServerOptions {
    private static final Pattern WHOLE_ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final int SHORTEST_PREFIX = 4;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--server",
            paramLabel = "URL",
            defaultValue = "${env:TROPHIC_SERVER:-http://127.0.0.1:8080}",
            description =
                    "The gateway. Default: TROPHIC_SERVER, or http://127.0.0.1:8080. A token is taken from TROPHIC_TOKEN.")
    private String server;

    GatewayClient connect() {
        return new GatewayClient(server, Retries.standard(this::note));
    }

    void note(String note) {
        spec.commandLine().getErr().println(Text.printable(note));
    }

    /** Prints a line, whatever the server has put in it. */
    void print(String line) {
        spec.commandLine().getOut().println(Text.printable(line).replace('\n', ' '));
    }

    /** The id of the sweep that is given by its id, its link, or the start of a recent one's id. */
    static String sweepId(GatewayClient gateway, String given) throws IOException {
        Matcher whole = WHOLE_ID.matcher(given);
        if (whole.find()) {
            return whole.group();
        }
        List<String> ids = given.length() < SHORTEST_PREFIX
                ? List.of()
                : gateway.call("GET", "sweeps?limit=1000").findValuesAsText("id").stream()
                        .filter(id -> id.startsWith(given))
                        .toList();
        if (ids.size() != 1) {
            throw CommandException.badInput("'" + given + "' starts the id of " + Text.count(ids.size(), "sweep")
                    + ". Give one as `trophic list` shows it, or its link.");
        }
        return ids.get(0);
    }
}
