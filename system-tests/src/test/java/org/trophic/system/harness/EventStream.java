package org.trophic.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads server-sent events. */
public final class EventStream implements AutoCloseable {
    private final BufferedReader lines;

    /** A heartbeat has no name. */
    public record Event(String name, String id, List<String> data) {
        public JsonNode json() throws IOException {
            return new ObjectMapper().readTree(String.join("\n", data));
        }
    }

    public EventStream(HttpResponse<InputStream> response) {
        assertThat(response.statusCode()).isEqualTo(200);
        lines = new BufferedReader(new InputStreamReader(response.body(), UTF_8));
    }

    /** Skips to the next event of this name. */
    public Event next(String name) throws IOException {
        Event event = next().orElseThrow();
        while (!event.name().equals(name)) {
            event = next().orElseThrow();
        }
        return event;
    }

    /** Reads until the gateway closes the stream. */
    public List<Event> rest() throws IOException {
        List<Event> events = new ArrayList<>();
        for (Optional<Event> event = next(); event.isPresent(); event = next()) {
            events.add(event.get());
        }
        return events;
    }

    public static List<String> resultLines(List<Event> events) {
        return events.stream()
                .filter(event -> event.name().equals("results"))
                .flatMap(event -> event.data().stream())
                .toList();
    }

    private Optional<Event> next() throws IOException {
        String name = "";
        String id = "";
        List<String> data = new ArrayList<>();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (line.isEmpty()) {
                return Optional.of(new Event(name, id, data));
            }
            String[] field = line.split(": ", 2);
            switch (field[0]) {
                case "event" -> name = field[1];
                case "id" -> id = field[1];
                case "data" -> data.add(field[1]);
                default -> assertThat(line).startsWith(":");
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
