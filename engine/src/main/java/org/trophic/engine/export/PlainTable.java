package org.trophic.engine.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jetbrains.annotations.ApiStatus;

/** A table that is at hand whole, for writing in the form of the results. A cell is text or a number, and NaN if missing. */
@ApiStatus.Internal
public record PlainTable(List<String> names, List<List<Object>> rows) {
    /** Leaves the stream open. */
    public void writeCsv(OutputStream out) throws IOException {
        CsvCells cells = new CsvCells(names.stream(), out);
        for (List<Object> row : rows) {
            for (Object cell : row) {
                if (cell instanceof Number number) {
                    cells.number(number.doubleValue());
                } else {
                    cells.text(cell.toString());
                }
            }
            cells.endRow();
        }
        cells.finish();
    }
}
