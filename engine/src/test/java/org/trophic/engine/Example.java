package org.trophic.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.trophic.engine.study.Study;

/** The results of one of the examples, looked up by the values of its variables. */
record Example(List<JsonNode> results) {
    private static final Map<String, Example> RUN = new ConcurrentHashMap<>();

    static Example named(String name) {
        return RUN.computeIfAbsent(
                name, key -> new Example(Results.of(Study.read(Path.of("../examples", name + ".yaml")))));
    }

    Example where(String variable, double value) {
        List<JsonNode> kept = results.stream()
                .filter(result ->
                        Math.abs(Results.number(result, "/params/" + variable) - value) <= 1e-9 * Math.abs(value))
                .toList();
        assertThat(kept).as("%s = %s", variable, value).isNotEmpty();
        return new Example(kept);
    }

    Example ok() {
        return new Example(results.stream()
                .filter(result -> Results.status(result).equals("ok"))
                .toList());
    }

    double mean(String pointer) {
        return Arrays.stream(values(pointer)).average().orElseThrow();
    }

    double value(String pointer) {
        assertThat(results).hasSize(1);
        return Results.number(results.get(0), pointer);
    }

    double[] values(String pointer) {
        return results.stream()
                .mapToDouble(result -> Results.number(result, pointer))
                .toArray();
    }

    /** Species count from 1, as in the papers. */
    double synchrony(int species) {
        return value("/synchrony/" + (species - 1));
    }
}
