package org.trophic.engine.study.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the margins of a matrix that has the same things on both sides, such as patches. {@link MatrixTable#of} knows labels by their
 * being words above and beside full rows. Here they may be numbers, and one triangle may be empty, so the square must tell.
 */
public final class SquareLayout {
    private static final int MAX_TITLE_ROWS = 20;
    private static final Pattern ID = Pattern.compile("\\d++(?:\\.0++)?");

    private final DataTable table;
    /** The number of rows and of columns, or 0 if it is not known. */
    private final int expected;

    private final int titles;
    private final DataTable.Row top;
    private final List<DataTable.Row> below;

    private SquareLayout(DataTable table, int expected) {
        this.table = table;
        this.expected = expected;
        titles = table.keys().header().isPresent() ? 0 : countTitles();
        top = table.rows().get(titles);
        below = table.rows().subList(titles + 1, table.rows().size());
    }

    /** The result keeps labels that only count, since they may be names. It need not be square. */
    public static MatrixTable of(DataTable cells, int expected) {
        DataTable table = MatrixColumns.withoutSpare(cells.width() == 1 ? splitAtSpaces(cells) : cells);
        boolean labelledTwice = MatrixColumns.text(table).stream().anyMatch(column -> column > 0)
                || table.keys().named(Column.NAME).isPresent();
        return labelledTwice ? MatrixTable.of(table) : new SquareLayout(table, expected).matrix();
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
        if (table.isName(last.cell(0))) {
            return rows.stream()
                    .limit(MAX_TITLE_ROWS)
                    .filter(row -> row.cells().stream().noneMatch(table::isValue))
                    .anyMatch(row -> row.cells().lastIndexOf(last.cell(0)) > 1);
        }
        int size = table.width();
        int first = rows.size() - size;
        return size > 2
                && first > 0
                && rows.get(first - 1).cells().stream().noneMatch(cell -> cell.equalsIgnoreCase("to"))
                && IntStream.range(0, size)
                        .allMatch(i -> table.isZero(rows.get(first + i).cell(i)));
    }

    /** Whether the labels are the 1, 2, …, V1, V2, … or 0, 1, … that R and pandas make up. */
    public static boolean counts(List<String> labels) {
        return MatrixTop.counts(labels);
    }

    /** A printed triangle has rows of all lengths, so its spaces are not known for separators. */
    private static DataTable splitAtSpaces(DataTable table) {
        return table.with(
                table.rows().stream()
                        .map(row -> new DataTable.Row(
                                row.line(), List.of(row.cell(0).split(" ", -1))))
                        .toList(),
                List.of(0));
    }

    private int countTitles() {
        List<DataTable.Row> rows = table.rows();
        int searched = Math.min(MAX_TITLE_ROWS, rows.size() - 1);
        return IntStream.range(0, searched)
                .filter(row -> isWords(rows.get(row)) && !isWords(rows.get(row + 1)))
                .findFirst()
                .orElseGet(() -> rows.size() == expected
                        ? 0
                        : (int) rows.stream()
                                .limit(searched)
                                .takeWhile(this::isTitle)
                                .count());
    }

    private boolean isTitle(DataTable.Row row) {
        return row.cells().stream().noneMatch(table::isValue);
    }

    private boolean isWords(DataTable.Row row) {
        return row.filled() >= Math.max(2, table.width() - 1) && MatrixTop.isWords(table, row);
    }

    private MatrixTable matrix() {
        table.noteRows("rows above the table, ignored", table.rows().subList(0, titles));
        boolean headed = !below.isEmpty() && table.keys().header().orElseGet(() -> isWords(top) || topIsIds());
        List<DataTable.Row> body =
                headed ? below : table.rows().subList(titles, table.rows().size());
        List<String> firstCells = body.stream().map(row -> row.cell(0)).toList();
        int width = body.stream().mapToInt(DataTable.Row::width).max().orElseThrow();
        boolean cornered = headed && (table.isMissing(top.cell(0)) || top.width() == body.size() + 1);
        boolean labelled = cornered
                || firstCells.stream().filter(table::isName).count() * 2 > body.size()
                || (headed
                        ? width > top.width()
                        : width == body.size() + 1 && areIds(firstCells) && table.isZero(top.cell(1)));
        int first = labelled ? 1 : 0;
        // R leaves out the corner.
        cornered |= labelled && width <= top.width() && !firstCells.contains(top.cell(0));
        List<String> header = headed ? top.cells().subList(cornered ? 1 : 0, top.width()) : List.of();
        int columns = headed
                ? header.size()
                : Math.max(width - first, Math.min(body.size(), top.cells().size() - first));
        return new MatrixTable(
                table,
                body,
                IntStream.range(first, first + columns).boxed().toList(),
                "",
                labelled ? firstCells : List.of(),
                header);
    }

    /** A header of numbers is told from a row of values by the square that it leaves below it. */
    private boolean topIsIds() {
        String corner = top.cell(0);
        List<String> labels = top.cells().subList(table.isValue(corner) ? 0 : 1, top.width());
        if (labels.size() != below.size() || !areIds(labels)) {
            return false;
        }
        DataTable.Row next = below.get(0);
        if (!table.isMissing(corner) || table.isName(next.cell(0)) || !table.isMissing(next.cell(1))) {
            return true;
        }
        // With gaps on the diagonal, the first row and column of a symmetric matrix look just like its labels.
        if (expected > 0 || table.isMissing(next.cell(0))) {
            return expected == below.size();
        }
        throw table.error(
                top,
                "the first row could hold the names of the columns, or values",
                "Say whether it is a header, as in " + table.keys().with("header: true") + ".");
    }

    private boolean areIds(List<String> labels) {
        return labels.size() > 1
                && labels.stream().allMatch(label -> ID.matcher(label).matches() || table.isName(label))
                && labels.stream().distinct().count() == labels.size();
    }
}
