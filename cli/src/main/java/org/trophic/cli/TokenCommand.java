package org.trophic.cli;

import static org.trophic.cli.StudyUpload.percentEncoded;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "token", description = "Make, list and revoke API tokens.")
final class TokenCommand {
    private static final String ROW = "%-36s  %-16s  %-6s  %-10.10s  %s";

    @Command(name = "create", description = "Make a token, and print its secret, which cannot be shown again.")
    void create(
            @Mixin ServerOptions server,
            @Option(names = "--user", paramLabel = "NAME", description = "Whose it is. Default: yours.") @Nullable
                    String user,
            @Option(names = "--label", paramLabel = "TEXT", defaultValue = "", description = "What it is for.")
                    String label,
            @Option(names = "--admin", description = "It may change anyone's sweeps and tokens.") boolean admin,
            @Option(names = "--days", paramLabel = "N", description = "Its lifetime. Default: until it is revoked.")
                    int days)
            throws IOException {
        String query = "label=" + percentEncoded(label) + "&admin=" + admin + "&days=" + days
                + (user == null ? "" : "&user=" + percentEncoded(user));
        server.print(
                server.connect().call("POST", "tokens?" + query).path("secret").asText());
    }

    @Command(name = "list", description = "List your tokens or, for an admin, all.")
    void list(@Mixin ServerOptions server) throws IOException {
        JsonNode tokens = server.connect().call("GET", "tokens");
        server.print(ROW.formatted("ID", "USER", "ROLE", "EXPIRES", "LABEL"));
        for (JsonNode token : tokens) {
            server.print(ROW.formatted(
                    token.path("id").asText(),
                    token.path("user").asText(),
                    token.path("admin").asBoolean() ? "admin" : "member",
                    token.path("expiresAt").asText("never"),
                    token.path("label").asText()));
        }
    }

    @Command(name = "revoke", description = "Revoke a token.")
    void revoke(
            @Mixin ServerOptions server,
            @Parameters(paramLabel = "ID", description = "As `trophic token list` shows it.") String id)
            throws IOException {
        server.connect().call("DELETE", "tokens/" + percentEncoded(id));
        server.print("Revoked " + id);
    }
}
