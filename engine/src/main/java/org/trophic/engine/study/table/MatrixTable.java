package org.trophic.engine.study.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;

/**
 * A table read as a matrix, with or without a header and row names.
 *
 * @param valueColumns the table's columns that hold the values
 * @param corner what stands above the row names
 * @param rowNames empty if there are none, or if they only count the rows; likewise {@code columnNames}
 */
public record MatrixTable(
        DataTable table,
        List<DataTable.Row> rows,
        List<Integer> valueColumns,
        String corner,
        List<String> rowNames,
        List<String> columnNames) {

    public static MatrixTable of(DataTable cells) {
        DataTable table = cells.keys().tidies() ? MatrixLabels.tidy(cells) : cells;
        int width = table.width();
        MatrixTop start = MatrixTop.of(table);
        table.noteRows("rows above the matrix, ignored", table.rows().subList(0, start.titles()));
        List<DataTable.Row> rows =
                table.rows().subList(start.titles(), table.rows().size());
        DataTable.Row top = rows.get(0);
        boolean headed = start.headed();
        List<DataTable.Row> body = headed ? rows.subList(1, rows.size()) : rows;
        List<String> firstCells = body.stream().map(row -> row.cell(0)).toList();
        // R's write.table leaves out the corner.
        boolean cornerless = headed
                && !top.cell(0).isEmpty()
                && body.stream()
                        .allMatch(row -> row.cells().size() > top.cells().size())
                && width == top.width() + 1;
        boolean named = cornerless
                || (headed && top.cell(0).isEmpty())
                || firstCells.stream().filter(table::isName).count() * 2 > body.size()
                || (width == body.size() + 1 && MatrixTop.counts(firstCells));
        int first = named ? 1 : 0;
        List<String> header =
                headed ? top.cells().subList(cornerless ? 0 : first, Math.max(first, top.width())) : List.of();
        int columns = headed ? header.size() : width - first;
        for (DataTable.Row row : body) {
            if (row.width() > first + columns) {
                throw table.error(
                        row,
                        "the row has " + (row.width() - first) + " values, but the header names " + columns,
                        rangeHint(table, "A1:D4"));
            }
        }
        MatrixTable matrix = new MatrixTable(
                table,
                body,
                IntStream.range(first, first + columns).boxed().toList(),
                headed && named && !cornerless ? top.cell(0) : "",
                named && !MatrixTop.counts(firstCells) ? firstCells : List.of(),
                MatrixTop.counts(header) ? List.of() : header);
        matrix.checkForNamesBelow();
        matrix.checkNames(
                matrix.rowNames, body::get, row -> "row " + body.get(row).line());
        matrix.checkNames(matrix.columnNames, column -> top, column -> table.place(first + column));
        return matrix;
    }

    private static String rangeHint(DataTable table, String range) {
        return "Give the cells of the matrix with its names, as in "
                + table.keys().with("cells: " + range) + ".";
    }

    private void checkForNamesBelow() {
        int species = rows.size() - 1;
        DataTable.Row last = rows.get(species);
        if (species > 0 && !rowNames.isEmpty() && last.cell(0).isEmpty() && MatrixTop.isWords(table, last)) {
            CellRange range = new CellRange(
                    table.origin(0),
                    rows.get(0).line(),
                    origin(Math.min(last.width() - 1, columns()) - 1),
                    rows.get(species - 1).line());
            throw table.error(
                    last,
                    "the names of the columns stand below the matrix, where they are not looked for",
                    rangeHint(table, range.toString())
                            + (columns() >= last.width()
                                    ? " For a column of growth rates beside it, add 'growth:' with that column's header."
                                    : ""));
        }
    }

    private void checkNames(List<String> names, IntFunction<DataTable.Row> row, IntFunction<String> place) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            boolean isMissing = CellText.isMissing(name);
            if (isMissing || !(seen.add(name) || table.keys().skips(name))) {
                throw table.error(
                        row.apply(i),
                        isMissing ? place.apply(i) + " has no name" : Names.quote(name) + " is listed twice",
                        "Give it a name of its own, or leave it out with "
                                + table.keys().with("skip: [" + place.apply(i) + "]") + ".");
            }
        }
    }

    public int columns() {
        return valueColumns.size();
    }

    /** The column's place in the file, from 0. */
    public int origin(int column) {
        return table.origin(valueColumns.get(column));
    }

    /** With the names of one side on both, if it is square and has no others. */
    public MatrixTable namedAlike() {
        boolean square = rows.size() == columns();
        return new MatrixTable(
                table,
                rows,
                valueColumns,
                corner,
                square && rowNames.isEmpty() ? columnNames : rowNames,
                square && columnNames.isEmpty() ? rowNames : restoredColumnNames());
    }

    /** Only the rows and columns whose names pass. Those without names stay. */
    public MatrixTable only(Predicate<String> row, Predicate<String> column) {
        return select(
                i -> rowNames.isEmpty() || row.test(rowNames.get(i)),
                i -> columnNames.isEmpty() || column.test(columnNames.get(i)));
    }

    public MatrixTable select(IntPredicate row, IntPredicate column) {
        int[] keptRows = IntStream.range(0, rows.size()).filter(row).toArray();
        int[] keptColumns = IntStream.range(0, columns()).filter(column).toArray();
        if (keptRows.length == 0 || keptColumns.length == 0) {
            throw table.error(rows.get(0), "the matrix has no values of species", "");
        }
        return new MatrixTable(
                table,
                pick(rows, keptRows),
                pick(valueColumns, keptColumns),
                corner,
                pick(rowNames, keptRows),
                pick(columnNames, keptColumns));
    }

    private static <T> List<T> pick(List<T> all, int[] places) {
        return all.isEmpty() ? all : Arrays.stream(places).mapToObj(all::get).toList();
    }

    /** The columns' names, with those that R has made of a row's name, as in Daphnia.pulex, turned back. */
    private List<String> restoredColumnNames() {
        Map<String, String> originals = new HashMap<>();
        rowNames.forEach(name -> originals.put(
                (Character.isLetter(name.charAt(0)) ? "" : "X") + name.replaceAll("[^\\p{L}\\p{N}_]", "."), name));
        rowNames.forEach(name -> originals.put(name, name));
        return columnNames.stream()
                .map(name -> originals.getOrDefault(name, name))
                .toList();
    }

    public void requireSquare(String suggestion) {
        if (rows.size() != columns()) {
            throw table.error(
                    rows.get(Math.min(columns(), rows.size() - 1)),
                    "the matrix has " + rows.size() + " rows but " + columns() + " columns",
                    suggestion);
        }
    }

    public String cell(int row, int column) {
        return rows.get(row).cell(valueColumns.get(column));
    }

    public double number(int row, int column, Bounds bounds) {
        return table.number(rows.get(row), valueColumns.get(column), bounds);
    }
}
