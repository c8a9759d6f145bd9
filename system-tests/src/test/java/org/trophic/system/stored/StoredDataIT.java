package org.trophic.system.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.local.Database;
import org.trophic.local.Service;
import org.trophic.system.harness.Api;
import org.trophic.system.harness.Broker;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.TestPlatform;

/** What an earlier release left in its database and its topics must open in this one. */
class StoredDataIT {
    /** Serves every fixture, since starting it is much of the time. Each fixture replaces the whole database. */
    private static TestPlatform platform;

    @BeforeAll
    static void start() throws InterruptedException {
        platform = TestPlatform.start(Map.of());
    }

    @AfterAll
    static void stop() {
        if (platform != null) {
            platform.close();
        }
    }

    static List<String> releases() throws IOException {
        return Fixture.list(Fixture.ROOT).stream()
                .map(folder -> folder.getFileName().toString())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void migratesTheDatabaseAndTakesUpTheEvents(String release) throws Exception {
        var fixture = new Fixture(Fixture.ROOT.resolve(release));
        var broker = new Broker(platform.bootstrapServers());
        platform.service(Service.GATEWAY).kill();
        restore(fixture, platform.database());
        for (Path event : Fixture.list(fixture.events())) {
            broker.write(Fixture.topicOf(event), Files.readAllBytes(event));
        }
        platform.service(Service.GATEWAY).start();
        Api api = platform.api();

        assertThat(Fixture.list(fixture.downloads()))
                .isNotEmpty()
                .allSatisfy(expected -> assertThat(
                                api.get(Fixture.downloadOf(expected)).body())
                        .as(expected.toString())
                        .isEqualTo(Files.readString(expected)));

        JsonNode sweeps = api.get("/api/sweeps").json();
        assertThat(sweeps.findValuesAsText("state")).contains("done", "paused", "cancelled");
        for (JsonNode sweep : sweeps.required("items")) {

            if (!sweep.path("state").asText().equals("cancelled")) {
                assertFinishes(api, "/api/sweeps/" + sweep.path("id").asText());
            }
        }
        for (Twins twins : fixture.twins()) {
            twins.assertOutlinesAsRecorded(api, fixture);
            twins.assertResultsAsRecorded(api, fixture);
        }
        assertThat(broker.written("dead-letters")).isZero();
    }

    private static void assertFinishes(Api api, String path) throws Exception {
        api.post(path + "/resume", "");
        JsonNode sweep = await().atMost(Duration.ofMinutes(2))
                .until(
                        () -> api.get(path).json(),
                        view -> view.path("state").asText().equals("done"));
        assertThat(sweep.at("/statuses/failed").asInt()).isZero();
        assertThat(api.get(path + "/results?format=jsonl").body())
                .hasLineCount(sweep.path("total").asInt());
    }

    /** The dump brings Flyway's history along, so the gateway also notices a released migration that was edited. */
    private static void restore(Fixture fixture, Database database) throws Exception {
        String dump = Files.readString(fixture.database());
        Flyway flyway = Flyway.configure()
                .dataSource(database.jdbcUrl(), database.user(), database.password())
                .locations("filesystem:" + Project.HOME.resolve("gateway/src/main/resources/db/migration"))
                .target(Dump.schemaVersion(dump))
                .cleanDisabled(false)
                .load();
        flyway.clean();
        flyway.migrate();
        Dump.execute(database, "DELETE FROM flyway_schema_history;\n" + dump);
    }
}
