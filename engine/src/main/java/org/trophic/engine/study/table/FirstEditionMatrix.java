package org.trophic.engine.study.table;

import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.study.table.DataTable.Row;
import org.trophic.engine.study.text.Numbers;

/** Finds a matrix as release 0.1.0 did. The studies that it stored are read anew from their files, so this must not change. */
final class FirstEditionMatrix {
    private FirstEditionMatrix() {}

    static MatrixTable find(DataTable table) {
        List<Row> rows = table.rows();
        while (rows.size() > 1 && isTitle(table, rows.get(0), rows.get(1))) {
            rows = rows.subList(1, rows.size());
        }
        table.noteRows(
                "rows above the matrix, ignored",
                table.rows().subList(0, table.rows().size() - rows.size()));
        Row top = rows.get(0);
        boolean headed = rows.size() > 1 && (table.isWords(top) || countsColumns(top, rows.size() - 1));
        List<Row> body = headed ? rows.subList(1, rows.size()) : rows;
        List<String> firstCells = body.stream().map(row -> row.cell(0)).toList();
        boolean cornerless = headed
                && !top.cell(0).isEmpty()
                && body.stream()
                        .allMatch(row -> row.cells().size() > top.cells().size())
                && table.width() == top.width() + 1;
        boolean named = cornerless
                || (headed && top.cell(0).isEmpty())
                || firstCells.stream().filter(table::isName).count() * 2 > body.size()
                || (table.width() == body.size() + 1 && RowLabels.count(firstCells));
        int first = named ? 1 : 0;
        List<String> header =
                headed ? top.cells().subList(cornerless ? 0 : first, Math.max(first, top.width())) : List.of();
        return new MatrixTable(
                table,
                body,
                IntStream.range(first, headed ? first + header.size() : table.width())
                        .boxed()
                        .toList(),
                headed && named && !cornerless ? top.cell(0) : "",
                named ? firstCells : List.of(),
                header);
    }

    private static boolean isTitle(DataTable table, Row row, Row next) {
        return table.isName(row.firstFilled())
                && (row.filled() < table.width() - 1
                        || (row.filled() == 1
                                && table.width() > 1
                                && !row.cell(0).isEmpty())
                        || (table.isWords(next) && row.filled() < next.width()));
    }

    private static boolean countsColumns(Row row, int rowsBelow) {
        int corner = Double.isNaN(Numbers.parse(row.cell(0))) ? 1 : 0;
        return row.width() - corner == rowsBelow
                && (row.cell(0).isEmpty() || RowLabels.count(row.cells().subList(corner, row.width())));
    }
}
