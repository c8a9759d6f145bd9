package org.trophic.engine.study.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;

/**
 * A table read as a matrix, with or without a header and row names.
 *
 * @param first the column in which the values start
 * @param rowNames empty if there are none, or if they only count the rows; likewise {@code columnNames}
 */
public record MatrixTable(
        DataTable table,
        List<DataTable.Row> rows,
        int first,
        int columns,
        List<String> rowNames,
        List<String> columnNames) {
    private static final Pattern COUNTER = Pattern.compile("(?:V|X|X\\.|\\[,?)?(\\d{1,4})(?:,?\\]|\\.)?");

    public static MatrixTable of(DataTable table) {
        int width = table.rows().stream().mapToInt(DataTable.Row::width).max().orElseThrow();
        List<DataTable.Row> rows = table.rows();
        while (rows.size() > 1 && isTitle(rows.get(0), rows.get(1), width)) {
            rows = rows.subList(1, rows.size());
        }
        DataTable.Row top = rows.get(0);
        boolean headed = rows.size() > 1 && (isWords(top) || countsColumns(top, rows.size() - 1));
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
                || firstCells.stream().filter(MatrixTable::isName).count() * 2 > body.size()
                || (width == body.size() + 1 && counts(firstCells));
        int first = named ? 1 : 0;
        List<String> header = headed ? top.cells().subList(cornerless ? 0 : first, top.width()) : List.of();
        int columns = headed ? header.size() : width - first;
        for (DataTable.Row row : body) {
            if (row.width() > first + columns) {
                throw table.error(
                        row, "the row has " + (row.width() - first) + " values, but the header names " + columns, "");
            }
        }
        MatrixTable matrix = new MatrixTable(
                table,
                body,
                first,
                columns,
                named && !counts(firstCells) ? firstCells : List.of(),
                counts(header) ? List.of() : header);
        matrix.checkNames(matrix.rowNames, body::get);
        matrix.checkNames(matrix.columnNames, column -> top);
        return matrix;
    }

    private static boolean isTitle(DataTable.Row row, DataTable.Row next, int width) {
        String start =
                row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElseThrow();
        return isName(start)
                && (row.filled() < width - 1
                        || (row.filled() == 1 && width > 1 && !row.cell(0).isEmpty())
                        || (isWords(next) && row.filled() < next.width()));
    }

    private static boolean isWords(DataTable.Row row) {
        List<String> cells = row.cells().subList(Math.min(1, row.width() - 1), row.width());
        return cells.stream().filter(MatrixTable::isName).count() * 2 > cells.size();
    }

    public static boolean isName(String cell) {
        return CellText.isText(cell) && !isTruthValue(cell);
    }

    public static boolean isTruthValue(String cell) {
        return cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false");
    }

    /** A header of numbers is told from a row of values by the square that it leaves below it. */
    private static boolean countsColumns(DataTable.Row row, int rowsBelow) {
        int corner = Double.isNaN(Numbers.parse(row.cell(0))) ? 1 : 0;
        return row.width() - corner == rowsBelow
                && (row.cell(0).isEmpty() || counts(row.cells().subList(corner, row.width())));
    }

    /** Whether the labels are the 1, 2, …, V1, V2, … or 0, 1, … that R and pandas make up. */
    private static boolean counts(List<String> labels) {
        return IntStream.of(0, 1)
                .anyMatch(start -> IntStream.range(0, labels.size()).allMatch(i -> {
                    Matcher counter = COUNTER.matcher(labels.get(i));
                    return counter.matches() && Integer.parseInt(counter.group(1)) == start + i;
                }));
    }

    private void checkNames(List<String> names, IntFunction<DataTable.Row> place) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            if (CellText.isMissing(name)) {
                throw table.error(place.apply(i), "a species has no name", "");
            }
            if (!seen.add(name)) {
                throw table.error(place.apply(i), Names.quote(name) + " is listed twice", "");
            }
            table.checkIsNoSum(place.apply(i), name);
        }
    }

    /** The columns' names, with those that R has made of a row's name, as in Daphnia.pulex, turned back. */
    public List<String> restoredColumnNames() {
        Map<String, String> originals = new HashMap<>();
        rowNames.forEach(name -> originals.put(
                (Character.isLetter(name.charAt(0)) ? "" : "X") + name.replaceAll("[^\\p{L}\\p{N}_]", "."), name));
        rowNames.forEach(name -> originals.put(name, name));
        return columnNames.stream()
                .map(name -> originals.getOrDefault(name, name))
                .toList();
    }

    public void requireSquare(String suggestion) {
        if (rows.size() != columns) {
            throw table.error(
                    rows.get(Math.min(columns, rows.size() - 1)),
                    "the matrix has " + rows.size() + " rows but " + columns + " columns",
                    suggestion);
        }
    }

    public String cell(int row, int column) {
        return rows.get(row).cell(first + column);
    }

    public double number(int row, int column, Bounds bounds) {
        return table.number(rows.get(row), first + column, bounds);
    }
}
