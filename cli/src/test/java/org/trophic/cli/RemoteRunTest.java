package org.trophic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trophic.cli.Invocation.STUDY;
import static org.trophic.cli.Invocation.trophic;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code run --server} against a scripted gateway, for the troubles that a real one seldom shows. */
class RemoteRunTest {
    private record Answer(int status, String body, int missingBytes) {}

    @TempDir
    Path folder;

    private final Queue<Answer> script = new ConcurrentLinkedQueue<>();
    private final List<String> keys = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private Path study;
    private Path out;

    @BeforeEach
    void startGateway() throws IOException {
        study = Files.writeString(folder.resolve("rates.yaml"), STUDY);
        out = Files.writeString(folder.resolve("out.csv"), "earlier results");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::serve);
        server.start();
    }

    @AfterEach
    void stopGateway() {
        server.stop(0);
    }

    @Test
    void submitsAgainUnderTheSameKeyAndRestartsABrokenDownload() {
        answer(503, "");
        answerWithSweep("running");
        answerWithSweep("done");
        script.add(new Answer(200, "a long start of the table", 10));
        answer(200, "the table");

        Invocation run = run();

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("2 ok, 1 unstable");
        assertThat(keys).hasSize(2).containsOnly(keys.get(0)).doesNotContainNull();
        assertThat(out).hasContent("the table");
    }

    @Test
    void aStudyThatTheServerRefusesIsBadInput() {
        answer(400, "{\"detail\": \"rates.yaml:8: sweep: too large\"}");

        run().assertRefused("rates.yaml:8: sweep: too large");
    }

    @Test
    void aCancelledSweepFailsAndCostsNoEarlierResults() {
        answerWithSweep("running");
        answerWithSweep("cancelled");

        Invocation run = run();

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("ended as cancelled");
        assertThat(out).hasContent("earlier results");
        assertThat(folder.toFile().list()).containsOnly("rates.yaml", "out.csv");
    }

    @Test
    void recognisesAServerThatIsNoGateway() {
        answer(200, "<html>Welcome</html>");

        assertThat(run().err()).contains("does not answer like a Trophic gateway");
    }

    @Test
    void givesUpWhenAnOutageOutlastsItsPatience() {
        var client = new GatewayClient(address(), new Retries(Duration.ZERO, Duration.ZERO, note -> {}));
        answer(503, "");
        answer(503, "");

        assertThatThrownBy(() -> client.sweep("s1"))
                .hasMessageContainingAll("status 503", "Is the platform running there?");
    }

    private Invocation run() {
        return trophic("run", study, "--out", out, "--server", address());
    }

    private String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private void answer(int status, String body) {
        script.add(new Answer(status, body, 0));
    }

    private void answerWithSweep(String state) {
        answer(200, "{\"id\": \"s1\", \"state\": \"" + state + "\", \"statuses\": {\"ok\": 2, \"unstable\": 1}}");
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            exchange.getRequestBody().readAllBytes();
            if (exchange.getRequestMethod().equals("POST")) {
                keys.add(exchange.getRequestHeaders().getFirst("Idempotency-Key"));
            }
            Answer answer = Objects.requireNonNullElse(script.poll(), new Answer(404, "", 0));
            byte[] body = answer.body().getBytes(UTF_8);
            exchange.sendResponseHeaders(answer.status(), (long) body.length + answer.missingBytes());
            exchange.getResponseBody().write(body);
            exchange.getResponseBody().flush();
        }
    }
}
