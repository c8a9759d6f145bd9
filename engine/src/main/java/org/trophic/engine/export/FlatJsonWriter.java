package org.trophic.engine.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.ResultBatch;

/** A table as JSON Lines: an object for each row, with a key for each column. */
final class FlatJsonWriter implements ResultWriter, Table.Cells {
    private final Table table;
    private final TextOut out;
    private final List<String> keys;
    private int column;

    FlatJsonWriter(Table table, OutputStream out) {
        this.table = table;
        this.out = new TextOut(out);
        keys = table.columns()
                .map(each -> JsonLinesWriter.quoted(each.name()) + ":")
                .toList();
    }

    @Override
    public void write(ResultBatch results) throws IOException {
        table.write(results, this);
    }

    @Override
    public void finish() throws IOException {
        table.finish(this);
        out.flush();
    }

    @Override
    public void number(double value) throws IOException {
        key();
        out.number(value, "null");
    }

    @Override
    public void text(@Nullable String value) throws IOException {
        key();
        out.text(value == null ? "null" : JsonLinesWriter.quoted(value));
    }

    @Override
    public void endRow() throws IOException {
        out.text("}\n");
        column = 0;
    }

    private void key() throws IOException {
        out.ascii(column == 0 ? '{' : ',');
        out.text(keys.get(column++));
    }
}
