package org.trophic.system.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.trophic.events.Event;
import org.trophic.events.EventCodec;
import org.trophic.events.Ticket;
import org.trophic.local.Service;
import org.trophic.system.harness.Api;
import org.trophic.system.harness.Broker;
import org.trophic.system.harness.Launch;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.Studies;
import org.trophic.system.harness.TestPlatform;

/** Records a new fixture from a running platform, when asked to. See docs/formats.md. */
@EnabledIfSystemProperty(named = "trophic.fixture", matches = ".+")
class RecordFixtureIT {
    /** A batch in flight for each of the pipeline's topics, one for a failure and one for a withdrawal. */
    private static final int WINDOW = 6;

    private static final List<String> PIPELINE = List.of("scenarios", "jacobians", "covariances", "results");
    private static final String STUDY = Studies.chains(5);

    /** Keeps the fixture small, though its sweeps have several batches. */
    private static final String TWO_SCENARIOS_A_BATCH = """
            CREATE FUNCTION shorten() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.batch_size = 2; RETURN NEW; END';
            CREATE TRIGGER shorten BEFORE INSERT ON sweep FOR EACH ROW EXECUTE FUNCTION shorten()""";

    /** A folder for each study whose meaning rests on a default, or on how a data file is read. */
    private static final Path TWIN_STUDIES = Project.HOME.resolve("system-tests/src/test/resources/twins");

    /** A request to pause would come too late: the gateway sends all of so small a sweep at once. */
    private static final String START_PAUSED = """
            CREATE FUNCTION pause() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.state = ''paused''; RETURN NEW; END';
            CREATE TRIGGER pause BEFORE INSERT ON sweep FOR EACH ROW EXECUTE FUNCTION pause()""";

    private final Fixture fixture = new Fixture(Fixture.ROOT.resolve(System.getProperty("trophic.fixture", "")));
    private TestPlatform platform;
    private Api api;
    private Broker broker;

    @BeforeEach
    void start() throws Exception {
        for (Path folder : List.of(fixture.folder(), fixture.events(), fixture.downloads(), fixture.outlines())) {
            Files.createDirectory(folder);
        }
        platform = TestPlatform.start(Map.of("TROPHIC_WINDOW_BATCHES", String.valueOf(WINDOW)));
        api = platform.api();
        broker = new Broker(platform.bootstrapServers());
        Dump.execute(platform.database(), TWO_SCENARIOS_A_BATCH);
    }

    @AfterEach
    void stop() {
        if (platform != null) {
            platform.close();
        }
    }

    @Test
    void recordsSweepsInEveryState(@TempDir Path folder) throws Exception {
        runWithDataFiles(folder);
        for (Path study : Fixture.list(TWIN_STUDIES)) {
            recordTwins(study);
        }
        submitAndPause();
        api.post("/api/sweeps/" + submitAndPause() + "/cancel", "");
        for (String id : api.get("/api/sweeps").json().findValuesAsText("id")) {

            for (String format : List.of("csv", "jsonl")) {
                Path file = fixture.download(id, format);
                Files.writeString(file, api.get(Fixture.downloadOf(file)).body());
            }
        }

        String running = submitAndHold();
        String withTable = submitWithTable(folder);
        Files.writeString(fixture.database(), Dump.of(platform.database()));
        platform.service(Service.MODEL).start();
        api.awaitResults(running, "csv");
        api.awaitResults(withTable, "csv");
        recordEvents(UUID.fromString(running));
        write("jacobians.table-work", message("jacobians", UUID.fromString(withTable), 0));
    }

    private void runWithDataFiles(Path folder) throws Exception {
        Path examples = Project.HOME.resolve("examples");
        Path pond = Files.createDirectory(folder.resolve("pond"));
        for (Path file : Fixture.list(examples.resolve("pond"))) {
            Files.copy(file, pond.resolve(file.getFileName()));
        }
        String text = Files.readString(examples.resolve("pond-web.yaml")).replace("points: 61", "points: 3");
        try (var run = new Launch(
                "run", Files.writeString(folder.resolve("pond-web.yaml"), text), "--server", api.address())) {
            assertThat(run.awaitExit()).as(run.err()).isZero();
        }
        Dump.execute(platform.database(), "UPDATE study SET file_name = 'pond-web.yaml'"); // not this machine's path
    }

    private void recordTwins(Path folder) throws Exception {
        Path study = folder.resolve("study.yaml");
        List<Path> files = Fixture.list(folder).stream()
                .filter(file -> !file.equals(study))
                .toList();
        String finished = api.submit(study, files).sweepId();
        api.awaitResults(finished, "csv");

        Dump.execute(platform.database(), START_PAUSED);
        String unfinished = api.submit(study, files).sweepId();
        Dump.execute(platform.database(), "DROP FUNCTION pause CASCADE");
        assertThat(api.get("/api/sweeps/" + unfinished).json().path("state").asText())
                .isEqualTo("paused");

        Files.writeString(
                fixture.outline(new Twins(finished, unfinished)),
                api.get("/api/sweeps/" + finished + "/outline").body());
    }

    /** Its one batch may use the window's reserve, and has scenarios enough to be encoded as runs. */
    private String submitWithTable(Path folder) throws Exception {
        Dump.execute(platform.database(), "DROP FUNCTION shorten CASCADE");
        Path table = Files.writeString(folder.resolve("rates.csv"), "r\n0\n0.01\n");
        Path study =
                Files.writeString(folder.resolve("table.yaml"), Studies.chains(8) + "design: {table: rates.csv}\n");
        long before = broker.written("scenarios");
        String id = api.submit(study, List.of(table)).sweepId();
        await().atMost(Duration.ofMinutes(1)).until(() -> broker.written("scenarios") == before + 1);
        return id;
    }

    private String submitAndPause() throws Exception {
        String id = submitAndHold();
        api.post("/api/sweeps/" + id + "/pause", "");
        platform.service(Service.MODEL).start();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> api.get("/api/sweeps/" + id).json().path("done").asInt() == 2 * WINDOW);
        return id;
    }

    /** Leaves a window of batches waiting for the model service, which is stopped. */
    private String submitAndHold() throws Exception {
        platform.replicas(Service.MODEL).get(0).part().stop();
        long before = broker.written("scenarios");
        String id = api.submit(STUDY).sweepId();
        await().atMost(Duration.ofMinutes(1)).until(() -> broker.written("scenarios") == before + WINDOW);
        return id;
    }

    private void recordEvents(UUID sweep) throws IOException {
        for (int batch = 0; batch < PIPELINE.size(); batch++) {
            String topic = PIPELINE.get(batch);
            write(topic + (topic.equals("results") ? ".result" : ".work"), message(topic, sweep, batch));
        }
        Ticket failed = EventCodec.ticketOf(message("scenarios", sweep, PIPELINE.size()));
        write("results.failure", EventCodec.encode(new Event.Failure(failed, "the solver stage ran out of memory")));
        byte[] withdrawn = EventCodec.encode(
                new Event.Withdrawn(EventCodec.ticketOf(message("scenarios", sweep, PIPELINE.size() + 1))));
        write("withdrawals.withdrawn", withdrawn);
        write("results.withdrawn", withdrawn);
    }

    private byte[] message(String topic, UUID sweep, int batch) {
        return broker.read(topic, broker.written(topic)).stream()
                .filter(record -> record.key().equals(sweep + "/" + batch))
                .findFirst()
                .orElseThrow()
                .value();
    }

    private void write(String name, byte[] event) throws IOException {
        Files.write(fixture.events().resolve(name + ".bin"), event);
    }
}
