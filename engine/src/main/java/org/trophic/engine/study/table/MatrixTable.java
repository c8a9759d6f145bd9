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
 * @param rowNames empty if there are none; likewise {@code columnNames}
 */
public record MatrixTable(
        DataTable table,
        List<DataTable.Row> rows,
        List<Integer> valueColumns,
        String corner,
        List<String> rowNames,
        List<String> columnNames) {

    /** A matrix of species. Its labels are all filled and distinct, and left out if they only count. */
    public static MatrixTable of(DataTable cells) {
        MatrixTable found = cells.keys().tidies()
                ? new Margins(MatrixLabels.tidy(cells), false, 0).matrix()
                : FirstEditionMatrix.find(cells);
        DataTable table = found.table;
        found.refuseLongRows();
        MatrixTable matrix = new MatrixTable(
                table,
                found.rows,
                found.valueColumns,
                found.corner,
                RowLabels.count(found.rowNames) ? List.of() : found.rowNames,
                RowLabels.count(found.columnNames) ? List.of() : found.columnNames);
        matrix.checkForNamesBelow();
        matrix.checkNames(
                matrix.rowNames,
                found.rows::get,
                row -> "row " + found.rows.get(row).line());
        matrix.checkNames(
                matrix.columnNames, column -> found.top(), column -> table.place(found.valueColumns.get(column)));
        return matrix;
    }

    /**
     * A matrix with the same things on both sides, such as patches, whose labels may well be numbers.
     *
     * @param expected the number of rows and of columns, or 0 if it is not known
     */
    public static MatrixTable ofPairs(DataTable cells, int expected) {
        DataTable table = MatrixColumns.withoutSpare(cells.width() == 1 ? splitAtSpaces(cells) : cells);
        boolean labelledTwice = MatrixColumns.text(table).stream().anyMatch(column -> column > 0)
                || table.keys().named(Column.NAME).isPresent();
        return labelledTwice ? of(table) : new Margins(table, true, expected).matrix();
    }

    /** A typed triangle has rows of all lengths, so its spaces are not known for separators. */
    private static DataTable splitAtSpaces(DataTable table) {
        return table.with(
                table.rows().stream()
                        .map(row -> new DataTable.Row(
                                row.line(), List.of(row.cell(0).split(" ", -1))))
                        .toList(),
                List.of(0));
    }

    /**
     * Whether the table is a matrix under a header of names, though these may sound like the columns of a list, as Site 1 and Site 2
     * do. Its last row then repeats a name from the header, or else its diagonal is 0.
     */
    public static boolean hasNamesAbove(DataTable table) {
        List<DataTable.Row> rows = table.rows();
        DataTable.Row last = rows.get(rows.size() - 1);
        if (last.cells().stream().skip(1).anyMatch(table::isName)) {
            return false;
        }
        DataTable.Row top = TableLayout.firstRow(table);
        if (table.isName(last.cell(0))) {
            return !table.hasValues(top) && top.cells().lastIndexOf(last.cell(0)) > 1;
        }
        int size = table.width();
        int first = rows.size() - size;
        return size > 2
                && first > 0
                && top.cells().stream().noneMatch(cell -> cell.equalsIgnoreCase("to"))
                && IntStream.range(0, size)
                        .allMatch(i -> table.isZero(rows.get(first + i).cell(i)));
    }

    /** The header, or else the first row. */
    public DataTable.Row top() {
        return TableLayout.firstRow(table);
    }

    public void refuseLongRows() {
        int first = valueColumns.isEmpty() ? 1 : valueColumns.get(0);
        for (DataTable.Row row : rows) {
            if (row.width() > first + columns()) {
                throw table.error(
                        row,
                        "the row has " + (row.width() - first) + " values, but the header names " + columns(),
                        rangeHint(table, "A1:D4"));
            }
        }
    }

    private static String rangeHint(DataTable table, String range) {
        return "Give the cells of the matrix with its names, as in "
                + table.keys().with("cells: " + range) + ".";
    }

    private void checkForNamesBelow() {
        int species = rows.size() - 1;
        DataTable.Row last = rows.get(species);
        if (species > 0 && !rowNames.isEmpty() && last.cell(0).isEmpty() && table.isWords(last)) {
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
