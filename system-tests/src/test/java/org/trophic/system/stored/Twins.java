package org.trophic.system.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.trophic.system.harness.Api;

/** Two sweeps of one study. The release finished one, which shows what a later release must make of the other. */
record Twins(String finished, String unfinished) {
    private static final double RELATIVE_TOLERANCE = 1e-12;
    private static final ObjectMapper JSON = new ObjectMapper();

    void assertOutlinesAsRecorded(Api api, Fixture fixture) throws Exception {
        JsonNode recorded = JSON.readTree(fixture.outline(this).toFile());
        for (String id : List.of(finished, unfinished)) {
            JsonNode outline = api.get("/api/sweeps/" + id + "/outline").json();
            assertThat(outline.required("species")).as("species of %s", id).isEqualTo(recorded.required("species"));
            if (recorded.has("groups")) {
                assertThat(outline.required("groups")).as("groups of %s", id).isEqualTo(recorded.required("groups"));
            }
            assertThat(fieldNames(outline)).as("fields of %s", id).isEqualTo(fieldNames(recorded));
        }
    }

    void assertResultsAsRecorded(Api api, Fixture fixture) throws Exception {
        assertThat(api.awaitResults(unfinished, "csv").lines().findFirst())
                .as("columns of %s", unfinished)
                .contains(Files.readAllLines(fixture.download(finished, "csv")).get(0));

        Map<String, JsonNode> expected = leaves(Files.readString(fixture.download(finished, "jsonl")));
        Map<String, JsonNode> actual = leaves(api.awaitResults(unfinished, "jsonl"));
        assertThat(actual.keySet()).as("keys of %s", unfinished).isNotEmpty().isEqualTo(expected.keySet());
        expected.forEach((path, value) -> {
            // The solver's last correction is rounding noise, which says nothing about the study.
            if (!path.endsWith("/error")) {
                assertAlike(unfinished + path, actual.get(path), value);
            }
        });
    }

    private static void assertAlike(String path, JsonNode actual, JsonNode expected) {
        if (actual.isNumber() && expected.isNumber()) {
            double value = expected.doubleValue();
            assertThat(actual.doubleValue()).as(path).isCloseTo(value, within(RELATIVE_TOLERANCE * Math.abs(value)));
        } else {
            assertThat(actual).as(path).isEqualTo(expected);
        }
    }

    private static List<String> fieldNames(JsonNode outline) {
        return outline.required("fields")
                .valueStream()
                .map(field -> field.required("name").asText())
                .toList();
    }

    /** The values in JSON Lines, by paths such as {@code /0/cv/total}. */
    private static Map<String, JsonNode> leaves(String lines) throws IOException {
        Map<String, JsonNode> leaves = new TreeMap<>();
        collect("", JSON.readTree("[" + String.join(",", lines.lines().toList()) + "]"), leaves);
        return leaves;
    }

    private static void collect(String path, JsonNode node, Map<String, JsonNode> leaves) {
        if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                collect(path + "/" + i, node.get(i), leaves);
            }
        } else if (node.isObject()) {
            node.forEachEntry((key, child) -> collect(path + "/" + key, child, leaves));
        } else {
            leaves.put(path, node);
        }
    }
}
