package org.trophic.engine.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.Version;

/**
 * A table as a Parquet file, streamed a row group at a time.
 *
 * <p>It uses the format's own structures, but not the general writer, which needs Hadoop's classes and takes each value
 * through several layers. Pages are not compressed: after the dictionaries, that takes much time for little.
 */
final class ParquetCells implements Table.ColumnCells {
    private static final byte[] MAGIC = "PAR1".getBytes(UTF_8);
    private static final int GROUP_CELLS = 1 << 20;
    /** The footer describes every column of every row group, and stays in memory until the end. */
    private static final long MAX_CHUNKS = 500_000;

    private static final int MAX_COLUMNS = 20_000;

    private final OutputStream out;
    private final ParquetColumn[] columns;
    private final int groupRows;
    private final FileMetaData footer;
    private final ParquetPages pages;
    private int row;
    private int column;

    ParquetCells(Table table, Study study, OutputStream out) throws IOException {
        int width = checkWidth(table, study);

        this.out = out;
        groupRows = GROUP_CELLS / width;
        pages = new ParquetPages(out, MAGIC.length, groupRows);
        columns =
                table.columns().map(each -> new ParquetColumn(each, groupRows)).toArray(ParquetColumn[]::new);
        List<SchemaElement> schema = new ArrayList<>(List.of(new SchemaElement("results").setNum_children(width)));
        Arrays.stream(columns).map(ParquetColumn::schema).forEach(schema::add);
        footer = new FileMetaData(1, schema, 0, new ArrayList<>())
                .setCreated_by("trophic version " + Version.current())
                .setKey_value_metadata(List.of(
                        new KeyValue("trophic.origin").setValue(study.origin()),
                        new KeyValue("trophic.study").setValue(study.source().text())));
        out.write(MAGIC);
    }

    /** Returns the number of columns. */
    static int checkWidth(Table table, Study study) {
        long width = table.columns().limit(MAX_COLUMNS + 1).count();
        if (width > MAX_COLUMNS
                || (double) study.scenarioCount() * (double) (width * width) / GROUP_CELLS > MAX_CHUNKS) {
            throw new LayoutException(
                    "the table has too many columns for Parquet. Choose fewer, the long form or another format");
        }
        return (int) width;
    }

    @Override
    public void number(double value) {
        columns[column++].values[row] = value;
    }

    @Override
    public void text(@Nullable String value) {
        columns[column++].set(row, value);
    }

    @Override
    public void endRow() throws IOException {
        endRows(1);
    }

    @Override
    public int room() {
        return groupRows - row;
    }

    @Override
    public void numbers(double[] values, int count) {
        System.arraycopy(values, 0, columns[column++].values, row, count);
    }

    @Override
    public void texts(IntFunction<@Nullable String> values, int count) {
        ParquetColumn target = columns[column++];
        for (int i = 0; i < count; i++) {
            target.set(row + i, values.apply(i));
        }
    }

    @Override
    public void endRows(int count) throws IOException {
        column = 0;
        row += count;
        if (row == groupRows) {
            writeGroup();
        }
    }

    private void writeGroup() throws IOException {
        long start = pages.position();
        List<ColumnChunk> chunks = new ArrayList<>();
        for (ParquetColumn each : columns) {
            chunks.add(pages.write(each, row));
            each.clear();
        }
        footer.addToRow_groups(new RowGroup(chunks, pages.position() - start, row));
        footer.setNum_rows(footer.getNum_rows() + row);
        row = 0;
    }

    @Override
    public void finish() throws IOException {
        if (row > 0) {
            writeGroup();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Util.writeFileMetaData(footer, bytes);
        bytes.writeTo(out);
        out.write(ParquetPages.littleEndian(Integer.BYTES).putInt(bytes.size()).array());
        out.write(MAGIC);
        out.flush();
    }
}
