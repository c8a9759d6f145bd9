package org.trophic.engine.study.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Numbers;

/** How a matrix begins: with how many rows of titles, and whether a header follows them. */
record MatrixTop(int titles, boolean headed) {
    private static final Pattern COUNTER = Pattern.compile("(?:V|X|X\\.|\\[,?)?(\\d{1,4})(?:,?\\]|\\.)?");

    static MatrixTop of(DataTable table) {
        List<DataTable.Row> rows = table.rows();
        if (table.keys().header().isPresent()) {
            return new MatrixTop(0, rows.size() > 1 && table.keys().header().get());
        }
        int width = table.width();
        int titles = 0;
        while (titles + 1 < rows.size() && isTitle(table, rows.get(titles), rows.get(titles + 1), width)) {
            titles++;
        }
        DataTable.Row top = rows.get(titles);
        List<DataTable.Row> below = rows.subList(titles + 1, rows.size());
        return new MatrixTop(
                titles,
                !below.isEmpty()
                        && (isWords(table, top)
                                || countsColumns(top, below.size())
                                || (table.keys().tidies() && numbersColumns(table, top, below, width))));
    }

    private static boolean isTitle(DataTable table, DataTable.Row row, DataTable.Row next, int width) {
        List<String> filled =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        if (!table.isName(filled.get(0))) {
            // Numbers above the names of the columns.
            return table.keys().tidies() && counts(filled) && isWords(table, next);
        }
        return filled.size() < width - 1
                || (filled.size() == 1 && width > 1 && !row.cell(0).isEmpty())
                || (isWords(table, next) && filled.size() < next.width());
    }

    static boolean isWords(DataTable table, DataTable.Row row) {
        List<String> cells = row.cells().subList(Math.min(1, row.width() - 1), row.width());
        return cells.stream().filter(table::isName).count() * 2 > cells.size();
    }

    /** A header of numbers is told from a row of values by the square that it leaves below it. */
    private static boolean countsColumns(DataTable.Row row, int rowsBelow) {
        int corner = Double.isNaN(Numbers.parse(row.cell(0))) ? 1 : 0;
        return row.width() - corner == rowsBelow
                && (row.cell(0).isEmpty() || counts(row.cells().subList(corner, row.width())));
    }

    /** Without a square, it is told by its distinct whole numbers, above rows that all have labels. */
    private static boolean numbersColumns(DataTable table, DataTable.Row row, List<DataTable.Row> below, int width) {
        List<String> numbers = row.cells().subList(1, row.width());
        return below.size() + 2 != width
                && row.width() == width
                && !table.isValue(row.cell(0))
                && numbers.stream().allMatch(CellText::isWhole)
                && numbers.stream().distinct().count() == numbers.size()
                && below.stream().anyMatch(next -> table.isName(next.cell(0)))
                && below.stream().noneMatch(next -> next.cell(0).isEmpty());
    }

    /** Whether the labels are the 1, 2, …, V1, V2, … or 0, 1, … that R and pandas make up. */
    static boolean counts(List<String> labels) {
        return IntStream.of(0, 1)
                .anyMatch(start -> IntStream.range(0, labels.size()).allMatch(i -> {
                    Matcher counter = COUNTER.matcher(labels.get(i));
                    return counter.matches() && Integer.parseInt(counter.group(1)) == start + i;
                }));
    }
}
