package org.trophic.engine.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table as JSON Lines: an object for each row, with a key for each column. */
final class JsonCells implements Table.Cells {
    private final JsonOut out;
    private final List<String> keys;
    private int column;

    JsonCells(Table table, OutputStream out) throws IOException {
        this.out = new JsonOut(out);
        keys = table.columns().map(Table.Column::name).toList();
    }

    @Override
    public void number(double value) throws IOException {
        key();
        out.number(value);
    }

    @Override
    public void text(@Nullable String value) throws IOException {
        key();
        out.json.writeString(value);
    }

    @Override
    public void endRow() throws IOException {
        out.endLine();
        column = 0;
    }

    @Override
    public void finish() throws IOException {
        out.json.flush();
    }

    private void key() throws IOException {
        if (column == 0) {
            out.json.writeStartObject();
        }
        out.json.writeFieldName(keys.get(column++));
    }
}
