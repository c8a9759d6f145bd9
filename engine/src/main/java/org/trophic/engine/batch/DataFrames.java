package org.trophic.engine.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** Frames as lines of JSON with binary columns, which docs/formats.md lays out. Any language reads them fast and exactly. */
@ApiStatus.Internal
public final class DataFrames {
    private static final JsonFactory JSON = new JsonFactory();
    private static final byte[] START = "{\"rows\"".getBytes(UTF_8);
    private static final int MISSING = -1;

    private DataFrames() {}

    record Line(
            int rows,
            @Nullable List<@Nullable Packed> columns,
            @Nullable String note) {}

    @SuppressWarnings("ArrayRecordComponent")
    record Packed(
            @Nullable String name,
            @Nullable String type,
            @Nullable List<@Nullable String> levels,
            byte @Nullable [] values) {}

    /** In a class of its own, since it is slow to start and most runs read no frame. */
    private static final class Reading {
        static final ObjectMapper MAPPER = new ObjectMapper();
    }

    public static boolean isFrames(byte[] content) {
        return content.length >= START.length && Arrays.equals(content, 0, START.length, START, 0, START.length);
    }

    public static byte[] encode(DataFrame frame) {
        return encode(frame, null);
    }

    /** A {@code note} is for the user who reads the table. */
    public static byte[] encode(DataFrame frame, @Nullable String note) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = JSON.createGenerator(bytes)) {
            json.writeStartObject();
            json.writeNumberField("rows", frame.rows());
            json.writeArrayFieldStart("columns");
            for (DataFrame.Column column : frame.columns()) {
                write(column, frame.rows(), json);
            }
            json.writeEndArray();
            if (note != null) {
                json.writeStringField("note", note);
            }
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(DataFrame.Column column, int rows, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", column.name());
        json.writeStringField("type", label(column.type()));
        if (column.type() == DataFrame.Type.TEXT) {
            json.writeFieldName("levels");
            json.writeArray(
                    column.levels().toArray(String[]::new), 0, column.levels().size());
        }
        ByteBuffer packed = ByteBuffer.allocate(rows * width(column.type())).order(ByteOrder.LITTLE_ENDIAN);
        for (int row = 0; row < rows; row++) {
            double value = column.values()[row];
            if (column.type() == DataFrame.Type.NUMBER) {
                packed.putDouble(value);
            } else {
                packed.putInt(Double.isNaN(value) ? MISSING : (int) value);
            }
        }
        json.writeBinaryField("values", packed.array());
        json.writeEndObject();
    }

    /** Throws {@link BatchFormatException} unless the bytes are whole frames. */
    public static List<DataFrame> decode(byte[] content) {
        List<DataFrame> frames = new ArrayList<>();
        forEach(content, frames::add);
        return frames;
    }

    /** As {@link #decode}, but holds one frame at a time. */
    public static void forEach(byte[] content, Consumer<DataFrame> action) {
        try (MappingIterator<Line> lines = Reading.MAPPER.readerFor(Line.class).readValues(content)) {
            while (lines.hasNextValue()) {
                Line line = lines.nextValue();
                if (line == null || line.columns == null || line.rows < 0) {
                    throw new BatchFormatException("a frame lacks its rows or its columns");
                }
                action.accept(new DataFrame(
                        line.rows,
                        line.columns.stream()
                                .map(packed -> unpack(packed, line.rows))
                                .toList()));
            }
        } catch (IOException e) {
            throw new BatchFormatException("a frame is cut short or malformed");
        }
    }

    /** That of the first frame, if it has one and can be read. */
    public static Optional<String> note(byte[] content) {
        try {
            return Optional.ofNullable(Reading.MAPPER.readValue(content, Line.class))
                    .map(Line::note);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static DataFrame.Column unpack(@Nullable Packed packed, int rows) {
        if (packed == null || packed.name == null || packed.values == null) {
            throw new BatchFormatException("a frame's column lacks its name or its values");
        }
        DataFrame.Type type = Arrays.stream(DataFrame.Type.values())
                .filter(known -> label(known).equals(packed.type))
                .findFirst()
                .orElseThrow(() -> new BatchFormatException("a frame's column has no known type"));
        if (packed.values.length != (long) rows * width(type)) {
            throw new BatchFormatException("a frame's column does not have one value for each row");
        }
        List<String> levels = packed.levels == null
                ? List.of()
                : packed.levels.stream()
                        .map(level -> level == null ? "" : level)
                        .toList();
        ByteBuffer in = ByteBuffer.wrap(packed.values).order(ByteOrder.LITTLE_ENDIAN);
        double[] values = new double[rows];
        Arrays.setAll(values, row -> switch (type) {
            case NUMBER -> in.getDouble();
            case INTEGER -> in.getInt();
            case TEXT -> level(in.getInt(), levels.size());
        });
        return new DataFrame.Column(packed.name, type, values, levels);
    }

    private static double level(int index, int levels) {
        if (index < MISSING || index >= levels) {
            throw new BatchFormatException("a frame's text has an index beyond its levels");
        }
        return index == MISSING ? Double.NaN : index;
    }

    private static String label(DataFrame.Type type) {
        return type.name().toLowerCase(Locale.ROOT);
    }

    private static int width(DataFrame.Type type) {
        return type == DataFrame.Type.NUMBER ? Double.BYTES : Integer.BYTES;
    }
}
