package org.trophic.cli;

import static org.trophic.cli.StudyUpload.percentEncoded;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import javax.net.ssl.SSLHandshakeException;
import org.trophic.cli.Retries.Outage;
import org.trophic.engine.batch.DataFrames;
import org.trophic.engine.export.Layout;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.export.ResultQuery;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.StudySource;

/** The gateway's HTTP interface. It uses {@link HttpURLConnection}, which can time out a body that stalls. */
final class GatewayClient {
    private static final String TOKEN_VARIABLE = "TROPHIC_TOKEN";
    private static final int CONNECT_MILLIS = 10_000;
    private static final int READ_MILLIS = 120_000;

    /** A summary may say nothing until the gateway has read the whole sweep. */
    private static final int SUMMARY_MILLIS = 3_600_000;

    private static final int SLOWEST_BYTES_PER_MILLI = 50;
    private static final Set<Integer> PASSING_TROUBLE = Set.of(408, 429, 500, 502, 503, 504);
    private static final Set<Integer> BAD_STUDY = Set.of(400, 413, 422);

    private final ObjectMapper json = new ObjectMapper();
    private final String server;
    private final Retries retries;
    private final String token;

    GatewayClient(String server, Retries retries) {
        token = Objects.requireNonNullElse(System.getenv(TOKEN_VARIABLE), "").strip();
        if (!token.matches("\\p{Print}*")) {
            throw CommandException.badInput(TOKEN_VARIABLE + " holds characters that no token has");
        }
        if (!isServerAddress(server)) {
            throw CommandException.badInput("--server must look like http://localhost:8080, not " + server);
        }
        this.server = server.replaceFirst("/+$", "");
        this.retries = retries;
    }

    String address(String id) {
        return server + "/api/sweeps/" + percentEncoded(id);
    }

    /** Returns the sweep's id. Every attempt has the same key, so a lost answer cannot start a second sweep. */
    String submit(StudySource source) throws IOException {
        StudyUpload upload = StudyUpload.of(source);
        String key = UUID.randomUUID().toString();
        String url = server + "/api/sweeps?file=" + percentEncoded(source.fileName());
        JsonNode sweep = request("POST", url, connection -> {
            connection.setRequestProperty("Content-Type", upload.contentType());
            connection.setRequestProperty("Idempotency-Key", key);
            connection.setDoOutput(true);
            try (OutputStream body = connection.getOutputStream()) {
                body.write(upload.body());
            }
            // This is what sends the body, and the connection's timeouts do not cover writing.
            Deadline.within(
                    Duration.ofMillis(READ_MILLIS + upload.body().length / SLOWEST_BYTES_PER_MILLI),
                    connection::getResponseCode);
        });
        return requireSweep(sweep).path("id").asText();
    }

    RemoteSweep sweep(String id) throws IOException {
        return RemoteSweep.from(requireSweep(get(address(id))));
    }

    /** The finished chart, as JSON. The gateway may need several requests to read a large sweep. */
    String chart(String id, Plot plot) throws IOException {
        String where = plot.where().entrySet().stream()
                .map(held -> held.getKey() + ":" + held.getValue())
                .collect(Collectors.joining(","));
        String query = Map.of(
                        "title",
                        plot.title(),
                        "x",
                        plot.x(),
                        "y",
                        plot.y(),
                        "colour",
                        plot.colour(),
                        "facets",
                        String.join(",", plot.facets()),
                        "where",
                        where,
                        "scale",
                        plot.logarithmic() ? "log" : "")
                .entrySet()
                .stream()
                .filter(part -> !part.getValue().isEmpty())
                .map(part -> part.getKey() + "=" + percentEncoded(part.getValue()))
                .collect(Collectors.joining("&"));
        JsonNode chart;
        do {
            chart = get(address(id) + "/chart?" + query);
        } while (!chart.path("complete").asBoolean(true));
        return chart.toString();
    }

    /** The scenario with the given number, from 1, as JSON. */
    String scenario(String id, long number) throws IOException {
        return get(address(id) + "/scenarios/" + number).toString();
    }

    /** What a route under the sweep's address answers, such as {@code outline}. */
    JsonNode read(String id, String route) throws IOException {
        return get(address(id) + "/" + route);
    }

    /** Makes a request without a body to a route under /api. */
    JsonNode call(String method, String route) throws IOException {
        return request(method, server + "/api/" + route, RequestBody.NONE);
    }

    private JsonNode get(String url) throws IOException {
        return request("GET", url, RequestBody.NONE);
    }

    private JsonNode request(String method, String url, RequestBody content) throws IOException {
        JsonNode answer = retries.of(() -> overNetwork(() -> {
            HttpURLConnection connection = open(url);
            connection.setRequestMethod(method);
            content.send(connection);
            return parse(body(connection));
        }));
        if (answer.isMissingNode() && !method.equals("DELETE")) {
            throw notAGateway();
        }
        return answer;
    }

    /** Starts over if the connection breaks. Throws {@link IOException} only when the file cannot be written. */
    void download(String id, ResultFormat format, ResultQuery query, boolean partial, DraftFile file)
            throws IOException {
        download(id, format, query, partial, file::open);
    }

    /** Only frames have a place for the reason, so a summary that came without rows is fetched again in that format. */
    Optional<String> whyEmpty(String id, ResultQuery query, DraftFile downloaded) throws IOException {
        if (!query.isSummary() || !downloaded.hasOneLineAtMost()) {
            return Optional.empty();
        }
        ByteArrayOutputStream frames = new ByteArrayOutputStream();
        download(id, ResultFormat.FRAMES, query, false, () -> {
            frames.reset();
            return frames;
        });
        return DataFrames.note(frames.toByteArray());
    }

    private interface Sink {
        OutputStream open() throws IOException;
    }

    private void download(String id, ResultFormat format, ResultQuery query, boolean partial, Sink file)
            throws IOException {
        retries.of(() -> {
            HttpURLConnection connection = open(address(id) + "/results?format=" + format.extension()
                    + parameters(query) + (partial ? "&partial=true" : ""));
            if (query.isSummary()) {
                connection.setReadTimeout(SUMMARY_MILLIS);
            }
            try (OutputStream out = file.open()) {
                return copyBody(connection, out);
            } finally {
                connection.disconnect();
            }
        });
    }

    private static String parameters(ResultQuery query) {
        Layout layout = query.layout();
        return (query.sensitivity() ? "&sensitivity=true" : "")
                + (query.crossings() == null ? "" : "&crossings=" + percentEncoded(query.crossings()))
                + (layout.pooled() ? "&pooled=true" : "")
                + (layout.tidy() ? "&long=true" : "")
                + (layout.columns().isEmpty() ? "" : "&columns=" + percentEncoded(String.join(",", layout.columns())));
    }

    private long copyBody(HttpURLConnection connection, OutputStream out) throws Outage, IOException {
        InputStream in = overNetwork(() -> body(connection));
        byte[] buffer = new byte[1 << 16];
        long copied = 0;
        int length;
        while ((length = overNetwork(() -> in.read(buffer))) >= 0) {
            out.write(buffer, 0, length);
            copied += length;
        }
        if (copied < connection.getContentLengthLong()) {
            throw new Outage("the download from " + server + " was cut short");
        }
        return copied;
    }

    private HttpURLConnection open(String url) throws IOException {
        var connection = (HttpURLConnection) URI.create(url).toURL().openConnection();
        connection.setConnectTimeout(CONNECT_MILLIS);
        connection.setReadTimeout(READ_MILLIS);
        connection.setInstanceFollowRedirects(false); // a redirect would turn a POST into a GET
        connection.setRequestProperty("Accept", "*/*");
        if (!token.isEmpty()) {
            connection.setRequestProperty("Authorization", "Bearer " + token);
        }
        return connection;
    }

    private JsonNode requireSweep(JsonNode answer) {
        if (!answer.hasNonNull("id")) {
            throw notAGateway();
        }
        return answer;
    }

    private CommandException notAGateway() {
        return CommandException.failed(server + " does not answer like a Trophic gateway");
    }

    private InputStream body(HttpURLConnection connection) throws Outage, IOException {
        int status = connection.getResponseCode();
        if (status / 100 == 2) {
            return connection.getInputStream();
        }
        InputStream problem = connection.getErrorStream();
        String detail = problem == null ? "" : parse(problem).path("detail").asText("");
        if (BAD_STUDY.contains(status) && !detail.isEmpty()) {
            throw CommandException.badInput(detail);
        }
        String message = server + " answered with HTTP status " + status + (detail.isEmpty() ? "" : ": " + detail);
        if (status == HttpURLConnection.HTTP_UNAUTHORIZED) {
            throw CommandException.failed(
                    server + (token.isEmpty() ? " needs a login. Put your token in " : " does not accept the token in ")
                            + TOKEN_VARIABLE + ".");
        }
        if (PASSING_TROUBLE.contains(status)) {
            throw new Outage(message, !detail.isEmpty());
        }
        throw CommandException.failed(message);
    }

    private JsonNode parse(InputStream body) throws IOException {
        try (body) {
            return json.readTree(body);
        } catch (JsonProcessingException e) {
            return MissingNode.getInstance();
        }
    }

    private <T> T overNetwork(Retries.Request<T> step) throws Outage {
        try {
            return step.send();
        } catch (SSLHandshakeException e) {
            throw CommandException.failed("cannot connect securely to " + server + ": " + Text.reason(e));
        } catch (IOException e) {
            throw new Outage("cannot reach " + server + " (" + Text.reason(e) + ")");
        }
    }

    private static boolean isServerAddress(String text) {
        try {
            var uri = new URI(text);
            return ("http".equals(uri.getScheme()) || "https".equals(uri.getScheme()))
                    && uri.getHost() != null
                    && uri.getPort() <= 65_535
                    && uri.getQuery() == null
                    && uri.getFragment() == null;
        } catch (URISyntaxException e) {
            return false;
        }
    }

    private interface RequestBody {
        RequestBody NONE = connection -> {};

        void send(HttpURLConnection connection) throws IOException;
    }
}
