package org.trophic.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.trophic.engine.export.ResultFormat;
import org.trophic.system.harness.Lab;
import org.trophic.system.harness.Launch;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.Studies;

@ExtendWith(Lab.Shared.class)
class AccessIT {
    private static final String SMALL = Studies.chains(2);
    /** Some 700 MB of results, and minutes of work. */
    private static final String LONG = Studies.chains(1_200_000);

    private final Lab lab;

    AccessIT(Lab lab) {
        this.lab = lab;
    }

    private record Route(String method, String path) {}

    /** From the API's own description, so that no new route is left out. */
    private List<Route> routes(String sweep) throws Exception {
        List<Route> routes = new ArrayList<>();
        for (var path : lab.send(null, "GET", "/q/openapi?format=json", "")
                .json()
                .required("paths")
                .properties()) {
            String filled = path.getKey()
                    .replace("examples/{id}", "examples/pond-web")
                    .replace("{id}", sweep)
                    .replace("{other}", sweep)
                    .replace("{number}", "1")
                    .replace("/crossings", "/crossings?field=synchrony&along=d")
                    .replace("/chart", "/chart?x=d&y=synchrony");
            if (!filled.startsWith("/auth/")) {
                path.getValue()
                        .fieldNames()
                        .forEachRemaining(method -> routes.add(new Route(method.toUpperCase(Locale.ROOT), filled)));
            }
        }
        assertThat(routes).hasSizeGreaterThanOrEqualTo(22);
        return routes;
    }

    private String submit(String token, String study) throws Exception {
        return lab.send(token, "POST", "/api/sweeps", study).sweepId();
    }

    private int status(String token, String method, String path) throws Exception {
        return lab.send(token, method, path, "").status();
    }

    @Test
    void everyRouteRefusesMissingWrongAndRevokedCredentials() throws Exception {
        String revoked = lab.member("leaver");
        String derived = lab.send(revoked, "POST", "/api/tokens", "")
                .json()
                .required("secret")
                .asText();
        String sweep = submit(revoked, SMALL);
        assertThat(status(
                        lab.adminToken(),
                        "DELETE",
                        "/api/tokens/"
                                + lab.send(revoked, "GET", "/api/tokens", "")
                                        .json()
                                        .at("/1/id")
                                        .asText()))
                .isEqualTo(204);

        for (Route route : routes(sweep)) {
            for (String token : Arrays.asList(null, "trophic_wrong", revoked, derived)) {
                assertThat(status(token, route.method(), route.path()))
                        .as("%s with %s", route, token)
                        .isEqualTo(401);
            }
        }
    }

    @Test
    void membersReadAllAndChangeTheirOwnAndAdminsChangeAny() throws Exception {
        String owner = lab.member("owner");
        String other = lab.member("other");
        String sweep = submit(owner, SMALL);
        lab.send(owner, "GET", "/api/sweeps/" + sweep + "/events", ""); // ends with the sweep

        for (Route route : routes(sweep)) {
            if (route.method().equals("GET")) {
                // The study has no design and no data file, which a member is told like anyone else.
                int expected = route.path().endsWith("/sensitivity")
                        ? 400
                        : route.path().endsWith("/study/file") ? 404 : 200;
                assertThat(status(other, "GET", route.path())).as("%s", route).isEqualTo(expected);
            } else if (route.path().startsWith("/api/sweeps/" + sweep)) {
                assertThat(status(other, route.method(), route.path()))
                        .as("%s", route)
                        .isEqualTo(403);
            }
        }
        assertThat(lab.send(other, "GET", "/api/sweeps/" + sweep, "")
                        .json()
                        .path("owner")
                        .asText())
                .isEqualTo("owner");
        assertThat(status(owner, "DELETE", "/api/sweeps/" + sweep)).isEqualTo(204);
        assertThat(status(lab.adminToken(), "DELETE", "/api/sweeps/" + submit(owner, SMALL)))
                .isEqualTo(204);
    }

    @Test
    void aMemberCannotReachOtherPeoplesTokensOrBecomeAnAdmin() throws Exception {
        String member = lab.member("curious");
        String foreign = lab.send(lab.adminToken(), "POST", "/api/tokens?user=colleague", "")
                .json()
                .required("id")
                .asText();

        assertThat(lab.send(member, "GET", "/api/tokens", "").body())
                .contains("curious")
                .doesNotContain("colleague", "secret");
        assertThat(status(member, "DELETE", "/api/tokens/" + foreign)).isEqualTo(404);
        assertThat(status(member, "POST", "/api/tokens?user=colleague")).isEqualTo(403);
        assertThat(status(member, "POST", "/api/tokens?admin=true")).isEqualTo(403);
    }

    @Test
    void quotasHoldUntilASweepIsDeleted() throws Exception {
        String member = lab.member("keen");
        String sweep = "/api/sweeps/" + submit(member, LONG);
        assertThat(status(member, "POST", sweep + "/pause")).isEqualTo(200);

        assertThat(lab.send(member, "POST", "/api/sweeps", SMALL).status()).isEqualTo(429);
        assertThat(lab.send(member, "POST", "/api/sweeps", LONG).body()).contains("403", "Delete a sweep");
        assertThat(status(member, "DELETE", sweep)).isEqualTo(204);
        assertThat(status(member, "DELETE", "/api/sweeps/" + submit(member, LONG)))
                .isEqualTo(204);
    }

    @Test
    void tooManyRequestsSlowDownOnlyTheirSender() throws Exception {
        String hasty = lab.member("hasty");
        int admitted = 0;
        while (admitted < 4 * Lab.REQUESTS_A_MINUTE && status(hasty, "GET", "/api/session") == 200) {
            admitted++;
        }

        assertThat(admitted).isBetween(Lab.REQUESTS_A_MINUTE, 4 * Lab.REQUESTS_A_MINUTE - 1);
        assertThat(status(lab.member("patient"), "GET", "/api/session")).isEqualTo(200);
    }

    @Test
    void theCommandsWorkWithAToken(@TempDir Path folder) throws Exception {
        String token = trophic(lab.adminToken(), 0, "token", "create", "--user", "scripted")
                .strip();
        String done = submit(token, SMALL);
        lab.send(token, "GET", "/api/sweeps/" + done + "/events", "");
        String running = submit(token, LONG);
        Path file = folder.resolve("chains.csv");

        assertThat(trophic(token, 0, "cancel", running)).contains("cancelled");
        assertThat(trophic(token, 0, "list", "scripted"))
                .contains(done.substring(0, 8), "6 of 6")
                .hasLineCount(3);
        assertThat(trophic(token, 0, "status", done.substring(0, 8))).contains("4 ok, 2 infeasible");
        assertThat(trophic(token, 1, "download", running, "--out", file)).contains("--partial");
        trophic(token, 0, "download", done, "--out", file);
        assertThat(file).hasContent(Studies.resultsOfEngine(SMALL, ResultFormat.CSV));
        assertThat(trophic("", 1, "list")).contains("TROPHIC_TOKEN");
    }

    @Test
    void theGatewayDoesNotStartOpenToOthersWithoutALogin() throws Exception {
        try (var up = new Launch("up", "--host", "0.0.0.0", "--data", Project.newFolder("unused"))) {
            assertThat(up.awaitExit()).isEqualTo(2);
            assertThat(up.err()).contains("TROPHIC_ADMIN_TOKEN");
        }
        Path log = Project.newFolder("open").resolve("gateway.log");
        var alone = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        Project.HOME
                                .resolve("gateway/target/quarkus-app/quarkus-run.jar")
                                .toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // It must refuse before it turns to the broker, and needs no database for that.
        alone.environment()
                .putAll(Map.of(
                        "QUARKUS_HTTP_HOST",
                        "0.0.0.0",
                        "QUARKUS_HTTP_PORT",
                        "0",
                        "QUARKUS_FLYWAY_MIGRATE_AT_START",
                        "false",
                        "TROPHIC_DATABASE_URL",
                        "jdbc:postgresql:unused",
                        "TROPHIC_DATABASE_USER",
                        "unused"));
        Process gateway = alone.start();
        try {
            assertThat(gateway.waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(log).content(UTF_8).contains("would serve 0.0.0.0 without a login");
        } finally {
            gateway.destroyForcibly();
        }
    }

    private String trophic(String token, int exitStatus, Object... arguments) throws Exception {
        try (var launch = Launch.with(
                Map.of("TROPHIC_SERVER", lab.platform().api().address().toString(), "TROPHIC_TOKEN", token),
                arguments)) {
            assertThat(launch.awaitExit()).as(launch.err()).isEqualTo(exitStatus);
            return exitStatus == 0 ? launch.out() : launch.err();
        }
    }
}
