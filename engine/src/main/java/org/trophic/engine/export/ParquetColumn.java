package org.trophic.engine.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** One column of a row group. Text is held as its number in a dictionary, and a missing value as NaN. */
final class ParquetColumn {
    /** Enough for a row group in which every text differs. */
    private static final int INDEX_BYTES = 3;

    private final Table.Column column;
    private final Type type;
    private final double[] values;
    private final Map<String, Integer> dictionary = new LinkedHashMap<>();

    ParquetColumn(Table.Column column, int rows) {
        this.column = column;
        values = new double[rows];
        // Counts stay below 2³¹, and R reads wider integers as a type of their own.
        type = switch (column.kind()) {
            case WHOLE -> Type.INT32;
            case NUMBER -> Type.DOUBLE;
            case TEXT -> Type.BYTE_ARRAY;
        };
    }

    static ByteBuffer littleEndian(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    SchemaElement schema() {
        SchemaElement element =
                new SchemaElement(column.name()).setType(type).setRepetition_type(FieldRepetitionType.OPTIONAL);
        return type == Type.BYTE_ARRAY ? element.setConverted_type(ConvertedType.UTF8) : element;
    }

    void set(int row, double value) {
        values[row] = value;
    }

    void set(int row, @Nullable String text) {
        values[row] = text == null ? Double.NaN : dictionary.computeIfAbsent(text, added -> dictionary.size());
    }

    /** Writes the first {@code rows} values to the empty {@code out}, which will stand at {@code position} in the file. */
    ColumnChunk writeChunk(int rows, long position, ByteArrayOutputStream out) throws IOException {
        byte[] presence = runs(rows, row -> Double.isFinite(values[row]) ? 1 : 0, 1);
        int present = 0;
        for (int row = 0; row < rows; row++) {
            if (Double.isFinite(values[row])) {
                values[present++] = values[row];
            }
        }
        boolean indexed = !dictionary.isEmpty();
        if (indexed) {
            writeDictionary(out);
        }
        long dataPosition = position + out.size();
        byte[] data = indexed ? indices(present) : plain(present);
        Encoding encoding = indexed ? Encoding.PLAIN_DICTIONARY : Encoding.PLAIN;
        int size = Integer.BYTES + presence.length + data.length;
        Util.writePageHeader(
                new PageHeader(PageType.DATA_PAGE, size, size)
                        .setData_page_header(new DataPageHeader(rows, encoding, Encoding.RLE, Encoding.RLE)),
                out);
        out.write(littleEndian(Integer.BYTES).putInt(presence.length).array());
        out.write(presence);
        out.write(data);
        ColumnMetaData description = new ColumnMetaData(
                type,
                List.of(encoding, Encoding.RLE),
                List.of(column.name()),
                CompressionCodec.UNCOMPRESSED,
                rows,
                out.size(),
                out.size(),
                dataPosition);
        return new ColumnChunk(position)
                .setMeta_data(indexed ? description.setDictionary_page_offset(position) : description);
    }

    private void writeDictionary(OutputStream out) throws IOException {
        List<byte[]> texts =
                dictionary.keySet().stream().map(text -> text.getBytes(UTF_8)).toList();
        byte[] bytes = new byte
                [texts.stream().mapToInt(text -> Integer.BYTES + text.length).sum()];
        ByteBuffer page = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        texts.forEach(text -> page.putInt(text.length).put(text));
        Util.writePageHeader(
                new PageHeader(PageType.DICTIONARY_PAGE, bytes.length, bytes.length)
                        .setDictionary_page_header(new DictionaryPageHeader(texts.size(), Encoding.PLAIN_DICTIONARY)),
                out);
        out.write(bytes);
        dictionary.clear();
    }

    private byte[] indices(int count) {
        byte[] runs = runs(count, i -> (int) values[i], INDEX_BYTES);
        return littleEndian(1 + runs.length)
                .put((byte) (Byte.SIZE * INDEX_BYTES))
                .put(runs)
                .array();
    }

    private byte[] plain(int count) {
        byte[] bytes = new byte[count * (type == Type.INT32 ? Integer.BYTES : Double.BYTES)];
        ByteBuffer page = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (type == Type.INT32) {
            for (int i = 0; i < count; i++) {
                page.putInt((int) values[i]);
            }
        } else {
            page.asDoubleBuffer().put(values, 0, count);
        }
        return bytes;
    }

    /** Parquet's run-length encoding: twice the length of each run, seven bits to a byte, and then its value. */
    private static byte[] runs(int count, IntUnaryOperator valueAt, int valueBytes) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int start = 0, end = 0; start < count; start = end) {
            int value = valueAt.applyAsInt(start);
            while (end < count && valueAt.applyAsInt(end) == value) {
                end++;
            }
            for (int header = (end - start) << 1; header != 0; header >>>= 7) {
                out.write((header & 0x7F) | (header > 0x7F ? 0x80 : 0));
            }
            for (int i = 0; i < valueBytes; i++) {
                out.write(value >>> (Byte.SIZE * i));
            }
        }
        return out.toByteArray();
    }
}
