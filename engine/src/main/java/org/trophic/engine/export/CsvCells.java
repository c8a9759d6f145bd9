package org.trophic.engine.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table as comma-separated values. A missing value is an empty cell. */
final class CsvCells implements Table.Cells {
    /** A spreadsheet would run text that starts with one of these as a formula. */
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final TextOut out;
    private boolean inRow;

    CsvCells(Table table, OutputStream out) throws IOException {
        this(table.columns().map(Table.Column::name), out);
    }

    CsvCells(Stream<String> names, OutputStream out) throws IOException {
        this.out = new TextOut(out);
        try {
            names.forEachOrdered(this::header);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        endRow();
    }

    private void header(String name) {
        try {
            text(name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }

    @Override
    public void number(double value) throws IOException {
        separate();
        out.number(value);
    }

    @Override
    public void text(@Nullable String value) throws IOException {
        separate();
        if (value == null || value.isEmpty()) {
            return;
        }
        String safe = FORMULA_STARTS.indexOf(value.charAt(0)) >= 0 ? "'" + value : value;
        out.text(needsQuotes(safe) ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
    }

    @Override
    public void endRow() throws IOException {
        out.ascii('\n');
        inRow = false;
    }

    private static boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character < ' ' || character == ',' || character == ';' || character == '"') {
                return true;
            }
        }
        return false;
    }

    private void separate() throws IOException {
        if (inRow) {
            out.ascii(',');
        }
        inRow = true;
    }
}
