package org.trophic.engine.study.stored;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.trophic.engine.setup.Shape;

/**
 * What reading a study resolved that its text does not say: its outputs, its shapes, and the names and numbers found in its
 * data files. With it, the study is opened again without those files and without any default or guess.
 *
 * <p>It is stored as a zip archive of JSON, which docs/formats.md lays out. Equal inputs are held once.
 */
public final class Resolution {
    private static final String SUMMARY = "summary.json";
    /** Far above what a study within the limits needs, and low enough that a damaged archive cannot exhaust the heap. */
    private static final int MAX_UNPACKED_BYTES = 400 << 20;

    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    /**
     * All but the inputs.
     *
     * @param outputs the names of each output's fields, by its label and in order
     * @param structuralVariables the variables that change a scenario's structure, each combination of which has a shape
     */
    public record Summary(
            Edition edition,
            Map<String, List<String>> outputs,
            List<Integer> structuralVariables,
            List<Shape> shapes,
            List<String> notes) {}

    /** The inputs are named by their entries in the archive. */
    record Index(Summary study, Map<String, String> inputs) {}

    private final Index index;
    private final Map<String, byte[]> entries;
    private final Map<String, Object> decoded = new HashMap<>();

    private Resolution(Map<String, byte[]> entries) throws IOException {
        this.entries = entries;
        index = JSON.readValue(entries.getOrDefault(SUMMARY, new byte[0]), Index.class);
    }

    /** {@code inputs} holds what was interpreted, by its place in the study. */
    public static byte[] encode(Summary summary, Map<String, Object> inputs) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            Map<ByteBuffer, String> written = new HashMap<>();
            Map<String, String> names = new LinkedHashMap<>();
            for (Map.Entry<String, Object> input : inputs.entrySet()) {
                byte[] json = JSON.writeValueAsBytes(input.getValue());
                String next = "input-" + (written.size() + 1) + ".json";
                String earlier = written.putIfAbsent(ByteBuffer.wrap(json), next);
                if (earlier == null) {
                    write(next, json, zip);
                }
                names.put(input.getKey(), earlier == null ? next : earlier);
            }
            write(SUMMARY, JSON.writeValueAsBytes(new Index(summary, names)), zip);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(String name, byte[] content, ZipOutputStream zip) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        // A fixed time, so that one study always gives the same bytes.
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(content);
    }

    /** Throws {@link IOException} if the bytes are damaged, or come from a later release. */
    public static Resolution decode(byte[] bytes) throws IOException {
        Map<String, byte[]> entries = new HashMap<>();
        int room = MAX_UNPACKED_BYTES;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes(room + 1);
                room -= content.length;
                if (room < 0) {
                    throw new IOException("it unpacks to too many bytes");
                }
                entries.put(entry.getName(), content);
            }
        }
        return new Resolution(entries);
    }

    public Summary summary() {
        return index.study();
    }

    /** Empty if the release that stored the study did not interpret this place. */
    public <T> Optional<T> input(String place, Class<T> type) {
        return Optional.ofNullable(index.inputs().get(place))
                .map(name -> type.cast(decoded.computeIfAbsent(name, absent -> parse(name, type))));
    }

    private Object parse(String name, Class<?> type) {
        try {
            return JSON.readValue(entries.getOrDefault(name, new byte[0]), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
