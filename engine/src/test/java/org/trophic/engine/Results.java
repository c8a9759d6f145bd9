package org.trophic.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.export.Layout;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.export.ResultQuery;
import org.trophic.engine.export.ResultWriter;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;

/** Runs studies as a user would, and reads the JSON lines back. */
public final class Results {
    private static final ObjectMapper JSON = new ObjectMapper();

    private Results() {}

    public static Study study(String yaml) {
        return Study.read(StudySource.of("study.yaml", yaml));
    }

    public static List<JsonNode> of(String yaml) {
        return of(study(yaml));
    }

    public static JsonNode one(String yaml) {
        return of(yaml).get(0);
    }

    public static List<JsonNode> of(Study study) {
        return parse(text(study, ResultFormat.JSONL, 2));
    }

    public static String text(Study study, ResultFormat format, int threads) {
        return new String(bytes(study, format, Layout.PLAIN, threads), UTF_8);
    }

    public static byte[] bytes(Study study, ResultFormat format, Layout layout, int threads) {
        return bytes(study, format, ResultQuery.of(layout), threads);
    }

    /** The rows of a summary. */
    public static List<JsonNode> of(Study study, ResultQuery query) {
        return parse(new String(bytes(study, ResultFormat.JSONL, query, 2), UTF_8));
    }

    public static byte[] bytes(Study study, ResultFormat format, ResultQuery query, int threads) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ResultWriter writer = query.open(format, study, out);
            Engine.sweep(study, threads, writer::write);
            writer.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    public static List<JsonNode> parse(String lines) {
        try {
            return JSON.readerFor(JsonNode.class).<JsonNode>readValues(lines).readAll();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** NaN for null. Fails if there is no such place. */
    public static double number(JsonNode result, String pointer) {
        JsonNode node = result.at(pointer);
        assertThat(node.isNumber() || node.isNull())
                .as("%s of %s", pointer, result.path("message"))
                .isTrue();
        return node.isNull() ? Double.NaN : node.asDouble();
    }

    public static double[] vector(JsonNode result, String pointer) {
        assertThat(result.at(pointer).isArray())
                .as("%s of %s", pointer, result.path("message"))
                .isTrue();
        return IntStream.range(0, result.at(pointer).size())
                .mapToDouble(i -> number(result, pointer + "/" + i))
                .toArray();
    }

    public static double[][] matrix(JsonNode result, String pointer) {
        assertThat(result.at(pointer).isArray())
                .as("%s of %s", pointer, result.path("message"))
                .isTrue();
        return IntStream.range(0, result.at(pointer).size())
                .mapToObj(i -> vector(result, pointer + "/" + i))
                .toArray(double[][]::new);
    }

    /** Every number at and below the pointer, in order; NaN for null. */
    public static double[] numbers(JsonNode result, String pointer) {
        JsonNode node = result.at(pointer);
        List<String> keys = new ArrayList<>();
        node.fieldNames().forEachRemaining(keys::add);
        IntStream.range(0, node.isArray() ? node.size() : 0).forEach(i -> keys.add(Integer.toString(i)));
        return node.isContainerNode()
                ? keys.stream()
                        .flatMapToDouble(key -> Arrays.stream(numbers(result, pointer + "/" + key)))
                        .toArray()
                : new double[] {number(result, pointer)};
    }

    /** Within a relative tolerance, and with nulls in the same places. */
    public static void assertAlike(double[] actual, double[] expected, double tolerance) {
        assertThat(actual).isNotEmpty().hasSameSizeAs(expected);
        for (int i = 0; i < actual.length; i++) {
            assertThat(actual[i])
                    .as("number %d", i)
                    .isCloseTo(expected[i], within(Double.isNaN(expected[i]) ? 0 : tolerance * Math.abs(expected[i])));
        }
    }

    public static String status(JsonNode result) {
        return result.get("status").asText();
    }
}
