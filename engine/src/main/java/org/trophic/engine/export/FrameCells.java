package org.trophic.engine.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.DataFrame;
import org.trophic.engine.batch.DataFrames;

/** A table as frames, which the clients read. */
final class FrameCells implements Table.ColumnCells {
    private static final int FRAME_CELLS = 1 << 20;

    private final OutputStream out;
    private final List<DataFrame.ColumnBuilder> columns;
    private final int frameRows;
    private int row;
    private int column;
    private boolean written;
    private @Nullable String note;

    FrameCells(Table table, OutputStream out) {
        this.out = out;
        columns = table.columns()
                .map(each -> new DataFrame.ColumnBuilder(
                        each.name(),
                        switch (each.kind()) {
                            case WHOLE -> DataFrame.Type.INTEGER;
                            case NUMBER -> DataFrame.Type.NUMBER;
                            case TEXT -> DataFrame.Type.TEXT;
                        }))
                .toList();
        frameRows = Math.max(1, FRAME_CELLS / columns.size());
    }

    @Override
    public void number(double value) {
        columns.get(column++).set(row, finite(value));
    }

    @Override
    public void text(@Nullable String value) {
        columns.get(column++).set(row, present(value));
    }

    @Override
    public void numbers(double[] values, int count) {
        DataFrame.ColumnBuilder target = columns.get(column++);
        for (int i = 0; i < count; i++) {
            target.set(row + i, finite(values[i]));
        }
    }

    @Override
    public void texts(IntFunction<@Nullable String> values, int count) {
        DataFrame.ColumnBuilder target = columns.get(column++);
        for (int i = 0; i < count; i++) {
            target.set(row + i, present(values.apply(i)));
        }
    }

    /** What is an empty cell in CSV is missing here too. */
    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private static @Nullable String present(@Nullable String text) {
        return text == null || text.isEmpty() ? null : text;
    }

    @Override
    public int room() {
        return frameRows - row;
    }

    @Override
    public void endRow() throws IOException {
        endRows(1);
    }

    @Override
    public void endRows(int count) throws IOException {
        column = 0;
        row += count;
        if (row == frameRows) {
            writeFrame();
        }
    }

    /** Sends the rows so far, though their frame is not full. */
    void endFrame() throws IOException {
        if (row > 0) {
            writeFrame();
        }
    }

    @Override
    public void explain(String reason) {
        note = reason;
    }

    @Override
    public void finish() throws IOException {
        // Even a table without rows must tell its columns.
        if (row > 0 || !written || note != null) {
            writeFrame();
        }
        out.flush();
    }

    private void writeFrame() throws IOException {
        out.write(DataFrames.encode(DataFrame.take(row, columns), note));
        row = 0;
        written = true;
    }
}
