package org.trophic.system.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;

/** A gateway's HTTP interface, as any client sees it. */
public record Api(URI address) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    public record Answer(int status, String contentType, String body) {
        public JsonNode json() throws IOException {
            return JSON.readTree(body);
        }

        /** The id of the sweep that was accepted. */
        public String sweepId() throws IOException {
            assertThat(status).as(body).isEqualTo(201);
            return json().required("id").asText();
        }
    }

    public Answer get(String path) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(address.resolve(path)));
    }

    public Answer post(String path, String body) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(address.resolve(path)).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    public Answer delete(String path) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(address.resolve(path)).DELETE());
    }

    /** Returns once the headers are there. {@code headers} alternates names and values. */
    public HttpResponse<InputStream> open(String path, String... headers) throws IOException, InterruptedException {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(address.resolve(path)).timeout(PATIENCE);
        return HTTP.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofInputStream());
    }

    /** Runs a study to its end, and returns the path of its sweep. */
    public String run(String study) throws IOException, InterruptedException {
        String id = submit(study).sweepId();
        awaitEnd(id);
        return "/api/sweeps/" + id;
    }

    public Answer submit(String study) throws IOException, InterruptedException {
        return send(submission(study));
    }

    public Answer submit(String study, String idempotencyKey) throws IOException, InterruptedException {
        return send(submission(study).header("Idempotency-Key", idempotencyKey));
    }

    /** Submits a study with its data files, which are text and lie beside it. */
    public Answer submit(Path study, List<Path> files) throws IOException, InterruptedException {
        String boundary = UUID.randomUUID().toString();
        var form = new StringBuilder(formPart(boundary, "study", study));
        for (Path file : files) {
            form.append(formPart(boundary, "file", file));
        }
        return send(HttpRequest.newBuilder(address.resolve("/api/sweeps"))
                .header("Content-Type", "multipart/form-data; boundary=" + boundary)
                .POST(HttpRequest.BodyPublishers.ofString(form + "--" + boundary + "--\r\n")));
    }

    /** Waits for the sweep to end, through any outage, and downloads its results. */
    public String awaitResults(String id, String format) throws IOException, InterruptedException {
        awaitEnd(id);
        Answer results = get("/api/sweeps/" + id + "/results?format=" + format);
        assertThat(results.status()).as(results::body).isEqualTo(200);
        return results.body();
    }

    private void awaitEnd(String id) {
        await().atMost(PATIENCE)
                .ignoreExceptions()
                .until(() -> !get("/api/sweeps/" + id)
                        .json()
                        .required("state")
                        .asText()
                        .equals("running"));
    }

    private HttpRequest.Builder submission(String study) {
        return HttpRequest.newBuilder(address.resolve("/api/sweeps"))
                .header("Content-Type", "application/yaml")
                .POST(HttpRequest.BodyPublishers.ofString(study));
    }

    private static String formPart(String boundary, String name, Path file) throws IOException {
        return "--%s\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\n\r\n%s\r\n"
                .formatted(boundary, name, file.getFileName(), Files.readString(file));
    }

    static Answer send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response =
                HTTP.send(request.timeout(PATIENCE).build(), HttpResponse.BodyHandlers.ofString());
        return new Answer(
                response.statusCode(),
                response.headers().firstValue("Content-Type").orElse(""),
                response.body());
    }
}
