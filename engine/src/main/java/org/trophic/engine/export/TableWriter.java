package org.trophic.engine.export;

import java.io.IOException;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.Rows;

/** Passes a table's cells to a format. */
record TableWriter(Table table, Table.Cells format) implements ResultWriter {
    @Override
    public void write(ResultBatch results) throws IOException {
        table.write(new Rows(results), format);
    }

    @Override
    public void finish() throws IOException {
        table.records().finish(() -> table.writeRecord(format));
        format.finish();
    }
}
