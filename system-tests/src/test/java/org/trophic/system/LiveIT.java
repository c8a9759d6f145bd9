package org.trophic.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.trophic.engine.export.ResultFormat;
import org.trophic.local.Service;
import org.trophic.system.harness.Api;
import org.trophic.system.harness.EventStream;
import org.trophic.system.harness.Restartable;
import org.trophic.system.harness.Studies;
import org.trophic.system.harness.TestPlatform;

/** Following and steering sweeps, on a platform whose limits are so low that one leaked place would stop a test. */
class LiveIT {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final String STUDY = Studies.chains(3000); // five batches
    private static final String ENDLESS =
            Studies.chains(1000).replace("[0, 0.01, 0.5]", "{from: 0, to: 0.01, points: 1000}");

    private static TestPlatform platform;
    private static Api api;

    @BeforeAll
    static void start() throws InterruptedException {
        platform = TestPlatform.start(Map.of(
                "TROPHIC_WINDOW_BATCHES",
                "1",
                "TROPHIC_VIEWERS",
                "1",
                "TROPHIC_DOWNLOADS",
                "1",
                "TROPHIC_STALL_TIMEOUT",
                "2s"));
        api = platform.api();
    }

    @AfterAll
    static void stop() {
        platform.close();
    }

    @Test
    void pausedCancelledAndDeletedSweepsLeaveTheWindowToOthers() throws Exception {
        Restartable solver = platform.service(Service.SOLVER);
        solver.kill();
        String paused = submit(STUDY);
        String cancelled = submit(STUDY);
        String deleted = submit(STUDY);
        assertThat(change(paused, "pause")).isEqualTo("paused");
        assertThat(change(cancelled, "cancel")).isEqualTo("cancelled");
        assertThat(api.delete(deleted).status()).isEqualTo(204);
        solver.start();

        String other = api.run(STUDY);

        assertThat(api.get(cancelled).json().path("done").asInt()).isZero();
        assertThat(api.post(cancelled + "/resume", "").status()).isEqualTo(409);
        assertThat(api.post(other + "/cancel", "").status()).isEqualTo(409);
        assertThat(api.get(deleted).status()).isEqualTo(404);
        assertThat(api.get(paused + "/scenarios/9000").status()).isEqualTo(404);
        String chart = "/chart?x=d&y=synchrony&colour=species";
        assertThat(api.get(paused + chart).json().required("complete").asBoolean())
                .isFalse();

        try (EventStream events = follow(paused + "/events")) {
            assertThat(events.next("progress").json().path("state").asText()).isEqualTo("paused");
            assertThat(change(paused, "resume")).isEqualTo("running");
            assertThat(EventStream.resultLines(events.rest())).containsExactlyElementsOf(linesOfEngine());
        }
        await().atMost(PATIENCE)
                .until(() -> api.get(paused + chart)
                        .body()
                        .equals(api.get(other + chart).body()));
    }

    @Test
    void eventsResumeWithNothingLostOrDoubled() throws Exception {
        String sweep = submit(STUDY);
        List<EventStream.Event> received = new ArrayList<>();
        try (EventStream events = follow(sweep + "/events")) {
            received.add(events.next("results"));
            received.add(events.next("results"));
        }
        try (EventStream events =
                follow(sweep + "/events", "Last-Event-ID", received.get(1).id())) {
            received.addAll(events.rest());
        }

        assertThat(EventStream.resultLines(received)).containsExactlyElementsOf(linesOfEngine());
        EventStream.Event last = received.get(received.size() - 1);
        assertThat(last.name()).isEqualTo("end");
        assertThat(last.json()).isEqualTo(api.get(sweep).json());
        assertThat(api.open(sweep + "/events", "Last-Event-ID", "6").statusCode())
                .isEqualTo(400);
    }

    @Test
    void aViewerOfAQuietSweepHoldsAPlaceOnlyUntilItLeaves() throws Exception {
        String sweep = submit(ENDLESS);
        change(sweep, "pause");
        String progress = sweep + "/events?results=false";
        try (EventStream first = follow(progress)) {
            assertThat(first.next("").data()).as("a heartbeat").isEmpty();
            assertThat(api.get(progress).status()).isEqualTo(503);
        }

        try (EventStream second = follow(progress)) {
            api.delete(sweep);
            assertThat(second.next("end").json().path("state").asText()).isEqualTo("deleted");
        }
    }

    @Test
    void clientsThatStopReadingAreCutOffAndHoldNothingBack() throws Exception {
        String sweep = submit(ENDLESS);
        String download = sweep + "/results?partial=true&long=true";
        awaitDone(sweep, 1);
        try (Socket viewer = stall(sweep + "/events")) {
            awaitDone(sweep, 30_000); // far more than the sockets can buffer
            change(sweep, "pause");
            try (Socket downloader = stall(download)) {
                follow(sweep + "/events").close();
                awaitPlace(download).body().close();

                for (Socket stalled : List.of(viewer, downloader)) {

                    assertThat(new String(stalled.getInputStream().readAllBytes(), UTF_8).endsWith("\r\n0\r\n\r\n"))
                            .as("ends as if it were whole")
                            .isFalse();
                }
            }
        }
        api.delete(sweep);
    }

    /** Makes a request and, once it is answered, reads no more. */
    private static Socket stall(String path) throws Exception {
        while (true) {
            var socket = new Socket();
            socket.setReceiveBufferSize(1 << 16);
            socket.connect(
                    new InetSocketAddress(api.address().getHost(), api.address().getPort()));
            socket.getOutputStream().write(("GET " + path + " HTTP/1.1\r\nHost: localhost\r\n\r\n").getBytes(UTF_8));
            String status = new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), UTF_8);
            if (!status.endsWith("503")) {
                assertThat(status).endsWith("200");
                return socket;
            }
            socket.close();
        }
    }

    private static EventStream follow(String path, String... headers) {
        return new EventStream(awaitPlace(path, headers));
    }

    private static HttpResponse<InputStream> awaitPlace(String path, String... headers) {
        return await().atMost(PATIENCE).until(() -> api.open(path, headers), response -> response.statusCode() != 503);
    }

    private static void awaitDone(String sweep, int scenarios) {
        await().atMost(PATIENCE).until(() -> api.get(sweep).json().path("done").asInt() >= scenarios);
    }

    private static String submit(String study) throws Exception {
        return "/api/sweeps/" + api.submit(study).sweepId();
    }

    private static String change(String sweep, String action) throws Exception {
        return api.post(sweep + "/" + action, "").json().path("state").asText();
    }

    private static List<String> linesOfEngine() throws IOException {
        return Studies.resultsOfEngine(STUDY, ResultFormat.JSONL).lines().toList();
    }
}
