package org.trophic.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A {@code trophic up} of its own, on a free loopback port, with a login. */
final class Platform implements AutoCloseable {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration PATIENCE = Duration.ofMinutes(20);
    private static final Duration POLL = Duration.ofMillis(100);

    interface Condition {
        boolean holds() throws IOException, InterruptedException;
    }

    private final Scratch scratch = Scratch.create();
    private final String adminToken = UUID.randomUUID().toString();
    private final Process process;
    private final URI address;

    Platform(String javaOptions) throws IOException {
        this(javaOptions, Map.of());
    }

    Platform(String javaOptions, Map<String, String> variables) throws IOException {
        var builder = new ProcessBuilder("./trophic", "up", "--port", "0", "--data", data().toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putIfAbsent("TROPHIC_JAVA_OPTS", javaOptions);
        builder.environment().put("TROPHIC_ADMIN_TOKEN", adminToken);
        builder.environment().putAll(variables);
        process = builder.start();
        Matcher ready = Pattern.compile("http://\\S+")
                .matcher(String.valueOf(process.inputReader(UTF_8).readLine()));
        if (!ready.find()) {
            close();
            throw new IOException("the platform did not start");
        }
        address = URI.create(ready.group());
    }

    Path data() {
        return scratch.folder().resolve("data");
    }

    Stream<ProcessHandle> processes() {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants());
    }

    /** Returns the sweep's route. */
    String submit(String study) throws IOException, InterruptedException {
        return "/api/sweeps/"
                + send(adminToken, "POST", "/api/sweeps", study).path("id").asText();
    }

    /** As {@link #submit}, but as a member of that name. */
    String submitAs(String user, String study) throws IOException, InterruptedException {
        String token =
                send("POST", "/api/tokens?user=" + user, "").path("secret").asText();
        return "/api/sweeps/"
                + send(token, "POST", "/api/sweeps", study).path("id").asText();
    }

    JsonNode get(String route) throws IOException, InterruptedException {
        return send("GET", route, "");
    }

    JsonNode send(String method, String route, String body) throws IOException, InterruptedException {
        return send(adminToken, method, route, body);
    }

    private JsonNode send(String token, String method, String route, String body)
            throws IOException, InterruptedException {
        HttpResponse<String> answer = HTTP.send(
                HttpRequest.newBuilder(address.resolve(route))
                        .timeout(PATIENCE)
                        .header("Authorization", "Bearer " + token)
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() / 100 != 2) {
            throw new IOException(route + " answered " + answer.statusCode() + ": " + answer.body());
        }
        return JSON.readTree(answer.body());
    }

    /** From submit to done. The sweep is then deleted. */
    double secondsFor(String study) throws IOException, InterruptedException {
        long start = System.nanoTime();
        String sweep = submit(study);
        awaitDone(sweep);
        double seconds = (System.nanoTime() - start) / 1e9;
        send("DELETE", sweep, "");
        return seconds;
    }

    void awaitDone(String sweep) throws IOException, InterruptedException {
        await(() -> get(sweep).path("state").asText().equals("done"));
        if (get(sweep).at("/statuses/failed").asLong() > 0) {
            throw new IOException("scenarios failed: " + get(sweep));
        }
    }

    static void await(Condition condition) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.holds()) {
            if (System.nanoTime() > deadline) {
                throw new IOException("gave up after " + PATIENCE.toMinutes() + " minutes");
            }
            Thread.sleep(POLL.toMillis());
        }
    }

    @Override
    public void close() throws IOException {
        process.destroy();
        process.onExit().join();
        scratch.close();
    }
}
