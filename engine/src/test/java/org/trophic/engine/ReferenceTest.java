package org.trophic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.study.Study;

/** Holds the engine to answers that an independent implementation computed in extended precision. */
class ReferenceTest {
    private static final Map<String, Double> ABSOLUTE =
            Map.of("correlation", 1e-9, "synchrony", 1e-9, "partition", 1e-9, "m1", 1e-9, "blame", 1e-9, "pulse", 1e-6);
    private static final Map<String, Double> RELATIVE = Map.ofEntries(
            Map.entry("biomass", 1e-9),
            Map.entry("variability", 1e-9),
            Map.entry("reactivity", 1e-9),
            Map.entry("keystoneness", 1e-9),
            Map.entry("cv", 1e-9),
            Map.entry("covariance", 1e-9),
            Map.entry("jacobian", 1e-9),
            Map.entry("net_effects", 1e-9),
            Map.entry("spectrum", 1e-9),
            Map.entry("patch_loss", 1e-9),
            Map.entry("resilience", 1e-7));

    static List<Path> studies() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/reference"))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("studies")
    void matchesTheReference(Path study) throws IOException {
        List<JsonNode> expected =
                Results.parse(Files.readString(Path.of(study.toString().replace(".yaml", ".expected.jsonl"))));
        List<JsonNode> actual = Results.of(Study.read(study));
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            compare(expected.get(i), actual.get(i), "");
        }
    }

    private static void compare(JsonNode expected, JsonNode actual, String pointer) {
        JsonNode node = expected.at(pointer);
        String place = "scenario " + expected.get("scenario") + " " + pointer + " " + actual.path("message");
        if (node.isObject()) {
            node.fieldNames().forEachRemaining(key -> compare(expected, actual, pointer + "/" + key));
        } else if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                compare(expected, actual, pointer + "/" + i);
            }
        } else if (node.isNumber()) {
            assertThat(Results.number(actual, pointer))
                    .as(place)
                    .isCloseTo(
                            node.asDouble(),
                            within(tolerance(expected, pointer.split("/", -1), Math.abs(node.asDouble()))));
        } else {
            assertThat(actual.at(pointer).toString()).as(place).isEqualTo(node.toString());
        }
    }

    private static double tolerance(JsonNode expected, String[] path, double value) {
        String output = String.join("/", path).contains("synchrony") ? "synchrony" : path[1];
        if (ABSOLUTE.containsKey(output)) {
            return ABSOLUTE.get(output) * Math.max(1, value);
        }
        double scale = switch (output) {
            case "covariance" -> Math.sqrt(variance(expected, path[2]) * variance(expected, path[3]));
            case "jacobian", "net_effects" ->
                Matrices.largestMagnitude(Results.vector(expected, "/" + output + "/" + path[2]));
            default -> value;
        };
        return RELATIVE.getOrDefault(output, 1e-12) * scale + 1e-28;
    }

    private static double variance(JsonNode result, String population) {
        return Math.abs(Results.number(result, "/covariance/" + population + "/" + population));
    }
}
