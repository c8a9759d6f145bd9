package org.trophic.engine.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.study.Study;

/** Passes a table's cells to a format. */
record TableWriter(Table table, Table.Cells format) implements ResultWriter {
    static TableWriter open(ResultFormat format, Table table, Study study, OutputStream out) throws IOException {
        return new TableWriter(
                table,
                switch (format) {
                    case CSV -> new CsvCells(table, out);
                    case PARQUET -> new ParquetCells(table, study, out);
                    case JSONL -> new JsonCells(table, out);
                    case FRAMES -> new FrameCells(table, out);
                });
    }

    @Override
    public void write(ResultBatch results) throws IOException {
        table.write(new Rows(results), format);
    }

    @Override
    public void finish() throws IOException {
        table.finish(format);
        Optional.ofNullable(table.whyEmpty()).ifPresent(format::explain);
        format.finish();
    }
}
