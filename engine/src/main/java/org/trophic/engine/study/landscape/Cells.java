package org.trophic.engine.study.landscape;

import static org.trophic.engine.study.table.Header.ABSENT;

import java.util.regex.Pattern;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Names;

/** Reads the numbers in a row of patches or links, with messages that name the column and tell how to leave the row out. */
final class Cells {
    private static final Pattern TRACE = Pattern.compile("[<≤].*|tr(?:\\.|ace)?", Pattern.CASE_INSENSITIVE);

    private Cells() {}

    /** 0 for no link, and 1 for a mark such as TRUE or x. */
    static double weight(DataTable table, DataTable.Row row, int column) {
        String cell = row.cell(column);
        if (table.isZero(cell)) {
            return 0;
        }
        // A trace is less than any of the numbers around it.
        return table.marksLink(cell) && !TRACE.matcher(cell).matches()
                ? 1
                : table.number(row, column, Bounds.NOT_NEGATIVE);
    }

    /** 1 if the column is absent. */
    static double weight(ColumnTable columns, DataTable.Row row, int column) {
        if (column == ABSENT) {
            return 1;
        }
        if (columns.table().isMissing(row.cell(column))) {
            throw missing(columns, row, column);
        }
        return weight(columns.table(), row, column);
    }

    static double number(ColumnTable columns, DataTable.Row row, int column, Bounds bounds) {
        DataTable table = columns.table();
        String cell = row.cell(column);
        if (table.isMissing(cell)) {
            throw missing(columns, row, column);
        }
        double number =
                table.number(row, column, new Bounds(Math.min(0, bounds.least()), bounds.most(), bounds.description()));
        if (!bounds.allow(number)) {
            throw table.error(
                    row,
                    Names.quote(columns.header().describe(column)) + ": expected " + bounds.description()
                            + ", but found " + Names.quote(cell),
                    "Correct it, or " + skipping(table, row));
        }
        return number;
    }

    static StudyException missing(ColumnTable columns, DataTable.Row row, int column) {
        return columns.table()
                .error(
                        row,
                        "the value under " + Names.quote(columns.header().describe(column)) + " is missing",
                        "Fill it in, or " + skipping(columns.table(), row));
    }

    static String skipping(DataTable table, DataTable.Row row) {
        return "leave the row out with " + table.keys().with("skip: [row " + row.line() + "]") + ".";
    }
}
