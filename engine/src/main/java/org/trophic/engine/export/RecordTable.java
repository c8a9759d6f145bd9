package org.trophic.engine.export;

import java.io.IOException;
import org.trophic.engine.batch.Rows;

/** A table whose rows come from one record at a time. */
interface RecordTable extends Table {
    Records records();

    /** Writes the record at which {@link #records} stands. */
    void writeRecord(Cells cells) throws IOException;

    @Override
    default void write(Rows rows, Cells cells) throws IOException {
        records().visit(rows, () -> writeRecord(cells));
    }

    @Override
    default void finish(Cells cells) throws IOException {
        records().finish(() -> writeRecord(cells));
    }
}
