package org.trophic.engine.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;

/** Writes columns as pages: text, and numbers that repeat, through a dictionary, and other numbers as they are. */
final class ParquetPages {
    /** Numbers get a dictionary if each appears this often on average. Trying for longer would cost more than it saves. */
    private static final int REPEATS = 8;

    /** A row takes at most a double and a run of its own. The rest is for lengths and padding. */
    private static final int ROW_BYTES = 10;

    private static final int SPARE_BYTES = 64;

    private final OutputStream out;
    private final ByteArrayOutputStream header = new ByteArrayOutputStream();
    private final ByteBuffer page;
    private final ParquetRuns runs;
    private final NumberDictionary dictionary;
    private long position;

    /** The stream stands at {@code position} in the file. */
    ParquetPages(OutputStream out, long position, int maxRows) {
        this.out = out;
        this.position = position;
        page = littleEndian(ROW_BYTES * maxRows + SPARE_BYTES);
        runs = new ParquetRuns(maxRows);
        dictionary = new NumberDictionary(maxRows);
    }

    static ByteBuffer littleEndian(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    long position() {
        return position;
    }

    /** Writes the first {@code rows} values of the column, and spoils them. */
    ColumnChunk write(ParquetColumn column, int rows) throws IOException {
        long start = position;
        page.clear().position(Integer.BYTES);
        int present = dropMissing(column.values, rows);
        runs.writeLengths(1, page);
        page.putInt(0, page.position() - Integer.BYTES);

        int limit = column.type == Type.BYTE_ARRAY ? present : present / REPEATS;
        boolean indexed = present > 0 && dictionary.index(column.values, present, limit, runs);
        if (indexed) {
            writeDictionary(column);
            runs.writeWithWidth(dictionary.size(), page);
        } else {
            putNumbers(column.type, column.values, present, page);
        }
        long dataStart = position;
        Encoding encoding = indexed ? Encoding.PLAIN_DICTIONARY : Encoding.PLAIN;
        writePage(
                headerOf(PageType.DATA_PAGE, page)
                        .setData_page_header(new DataPageHeader(rows, encoding, Encoding.RLE, Encoding.RLE)),
                page);
        ColumnMetaData description = new ColumnMetaData(
                column.type,
                List.of(encoding, Encoding.RLE),
                List.of(column.name),
                CompressionCodec.UNCOMPRESSED,
                rows,
                position - start,
                position - start,
                dataStart);
        return new ColumnChunk(start)
                .setMeta_data(indexed ? description.setDictionary_page_offset(start) : description);
    }

    /** Closes the gaps, notes in {@link #runs} where they were, and returns how many values are left. */
    private int dropMissing(double[] values, int rows) {
        runs.clear();
        int present = 0;
        for (int start = 0, end; start < rows; start = end) {
            boolean exists = Double.isFinite(values[start]);
            end = endOfRun(values, start, rows, exists);
            runs.add(exists ? 1 : 0, end - start);
            if (exists) {
                System.arraycopy(values, start, values, present, end - start);
                present += end - start;
            }
        }
        return present;
    }

    private static int endOfRun(double[] values, int start, int rows, boolean exists) {
        for (int row = start; row < rows; row++) {
            if (Double.isFinite(values[row]) != exists) {
                return row;
            }
        }
        return rows;
    }

    private void writeDictionary(ParquetColumn column) throws IOException {
        ByteBuffer entries;
        if (column.type == Type.BYTE_ARRAY) {
            // These too are in the order in which they first appear.
            List<byte[]> texts =
                    column.texts.stream().map(text -> text.getBytes(UTF_8)).toList();
            entries = littleEndian(
                    texts.stream().mapToInt(text -> Integer.BYTES + text.length).sum());
            texts.forEach(text -> entries.putInt(text.length).put(text));
        } else {
            entries = littleEndian(Double.BYTES * dictionary.size());
            putNumbers(column.type, dictionary.distinct, dictionary.size(), entries);
        }
        writePage(
                headerOf(PageType.DICTIONARY_PAGE, entries)
                        .setDictionary_page_header(
                                new DictionaryPageHeader(dictionary.size(), Encoding.PLAIN_DICTIONARY)),
                entries);
    }

    private static void putNumbers(Type type, double[] values, int count, ByteBuffer target) {
        if (type == Type.INT32) {
            for (int i = 0; i < count; i++) {
                target.putInt((int) values[i]);
            }
        } else {
            target.asDoubleBuffer().put(values, 0, count);
            target.position(target.position() + Double.BYTES * count);
        }
    }

    private static PageHeader headerOf(PageType type, ByteBuffer content) {
        return new PageHeader(type, content.position(), content.position());
    }

    @SuppressWarnings("ByteBufferBackingArray") // all come from littleEndian
    private void writePage(PageHeader description, ByteBuffer content) throws IOException {
        header.reset();
        Util.writePageHeader(description, header);
        header.writeTo(out);
        out.write(content.array(), 0, content.position());
        position += header.size() + content.position();
    }
}
