package org.trophic.engine.study.table;

import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.study.table.DataTable.Row;
import org.trophic.engine.study.text.CellText;

/**
 * Finds out whether a matrix has labels above and beside its values. Words show themselves. Numbers are told by the square that they
 * leave, in which one triangle may be empty.
 */
final class Margins {
    private final DataTable table;

    /** The number of rows and of columns, or 0 if it is not known. */
    private final int expected;

    /** Whether its values may be distances, with gaps on the diagonal. */
    private final boolean ofPairs;

    private final int start;
    private final Row top;

    /** What the table and its rows would be, if the first row were the header. */
    private final TableLayout ifHeaded;

    private final List<Row> below;

    Margins(DataTable table, boolean ofPairs, int expected) {
        this.ofPairs = ofPairs;
        this.table = table;
        this.expected = expected;
        start = start(table, expected);
        top = table.rows().get(start);
        ifHeaded = TableLayout.at(table, start, true);
        below = ifHeaded.rows();
    }

    /** A name without values looks like a title, unless it makes the square complete. */
    private static int start(DataTable table, int expected) {
        List<Row> rows = table.rows();
        int found = new TableStart(table).byShape();
        boolean namesARow = found == 1
                && rows.get(0).width() == 1
                && table.isName(rows.get(1).cell(0));
        int size = expected == 0 && namesARow ? rows.get(0).cells().size() - 1 : expected;
        return rows.size() == size && !table.isWords(rows.get(found)) ? 0 : found;
    }

    /** The result keeps labels that only count, since they may be names. It need not be square. */
    MatrixTable matrix() {
        boolean framed = table.keys().header().orElse(true) && FramingIds.areIn(table, top, below, expected);
        boolean headed =
                !below.isEmpty() && table.keys().header().orElseGet(() -> framed || topIsWords() || topIsIds());
        TableLayout layout = headed ? ifHeaded : TableLayout.at(table, start, false);
        layout.report();
        Row header = layout.header().row();
        List<Row> body = layout.rows();
        if (body.isEmpty()) {
            throw table.error(top, "the matrix has only comments", "");
        }
        List<String> firstCells = body.stream().map(row -> row.cell(0)).toList();
        int width = body.stream().mapToInt(Row::width).max().orElse(0);
        boolean labelled = firstCells.stream().filter(table::isName).count() * 2 > body.size()
                || (headed ? leavesRoomFor(firstCells, header, width) : widenASquare(firstCells, width));
        // R leaves out the corner, so its first header is that of a row too.
        boolean cornered = labelled
                && width <= header.width()
                && (!firstCells.contains(header.cell(0)) || header.cells().lastIndexOf(header.cell(0)) > 0);
        int first = labelled ? 1 : 0;
        List<String> names = headed ? header.cells().subList(cornered ? 1 : 0, header.width()) : List.of();
        int columns = headed
                ? names.size()
                : Math.max(width - first, Math.min(body.size(), top.cells().size() - first));
        return new MatrixTable(
                table,
                body,
                IntStream.range(first, first + columns).boxed().toList(),
                headed && cornered ? header.cell(0) : "",
                framed ? asWhole(firstCells) : labelled ? firstCells : List.of(),
                framed ? asWhole(names) : names);
    }

    /** Programs that write ids among the values write them as decimals. */
    private static List<String> asWhole(List<String> ids) {
        return ids.stream()
                .map(id -> RowLabels.withoutExponent(id).replaceFirst("\\.0++$", ""))
                .toList();
    }

    /** Whether the header has a corner above the first cells, or is one cell short of the rows. */
    private boolean leavesRoomFor(List<String> firstCells, Row header, int width) {
        return table.isMissing(header.cell(0))
                || (RowLabels.couldBe(firstCells, table)
                        && (header.width() == firstCells.size() + 1 || width == header.width() + 1));
    }

    /** Without a header, whether the first cells stand beside a square: they count its rows, or its diagonal starts after them. */
    private boolean widenASquare(List<String> firstCells, int width) {
        if (width != firstCells.size() + 1) {
            return false;
        }
        boolean fillsTheWidth = table.rows().stream().anyMatch(row -> !table.isMissing(row.cell(width - 1)));
        return (fillsTheWidth && RowLabels.count(firstCells))
                || (firstCells.size() > 1 && RowLabels.couldBe(firstCells, table) && table.isZero(top.cell(1)));
    }

    private boolean topIsWords() {
        return table.isWords(top) && (top.width() > 1 || table.width() <= 2);
    }

    private boolean topIsIds() {
        String corner = top.cell(0);
        List<String> labels = top.cells().subList(table.isValue(corner) ? 0 : 1, top.width());
        if (labels.isEmpty() || !(RowLabels.couldBe(labels, table) || RowLabels.count(labels))) {
            return false;
        }
        if (labels.size() != below.size()) {
            return numbersNamedRows();
        }
        Row next = below.get(0);
        if (!ofPairs || !table.isMissing(corner) || table.isName(next.cell(0)) || !table.isMissing(next.cell(1))) {
            return labels.size() > 1 || (RowLabels.count(labels) && (corner.isEmpty() || table.width() == 1));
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

    /** Without a square, whole numbers are a header above rows that all have labels. */
    private boolean numbersNamedRows() {
        return below.size() + 2 != table.width()
                && top.width() == table.width()
                && !table.isValue(top.cell(0))
                && top.cells().subList(1, top.width()).stream().allMatch(CellText::isWhole)
                && below.stream().anyMatch(next -> table.isName(next.cell(0)))
                && below.stream().noneMatch(next -> next.cell(0).isEmpty());
    }
}
