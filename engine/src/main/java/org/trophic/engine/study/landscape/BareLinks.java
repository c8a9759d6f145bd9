package org.trophic.engine.study.landscape;

import java.util.List;
import java.util.stream.Stream;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.text.Bounds;

/** Reads a list of links without a known header, by the order of its columns: from, to, weight and length. */
final class BareLinks {
    private BareLinks() {}

    static PatchLinks read(DataTable table, Patches known) {
        List<DataTable.Row> below = table.rows().stream()
                .dropWhile(row -> row.filled() == 1 && table.isName(row.cell(0)) && !known.isLabel(row.cell(0)))
                .toList();
        boolean headed = !below.isEmpty() && table.keys().header().orElseGet(() -> isHeader(table, below, known));
        List<DataTable.Row> all = below.subList(headed ? 1 : 0, below.size());
        int width = all.stream().mapToInt(DataTable.Row::width).max().orElse(0);
        if (width < 2 || width > (headed ? 2 : LinkFile.MAX_BARE_COLUMNS)) {
            throw table.error(
                    (below.isEmpty() ? table.rows() : below).get(0),
                    "found neither the columns from and to, nor a matrix",
                    "Name the two columns from and to, in the file or as in "
                            + table.keys().with("header: " + headed + ", columns: {from: column 1, to: column 2}")
                            + ". A matrix needs a row and a column for each patch, and 0 on its diagonal.");
        }
        table.noteRows(
                "rows above the table, ignored",
                table.rows().subList(0, table.rows().size() - all.size()));
        if (width > 2) {
            table.note("the columns have no header, and are read as from, to"
                    + (width > 3 ? ", weight and length" : " and weight"));
        }
        for (DataTable.Row row : all) {
            if (table.isMissing(row.cell(0)) || table.isMissing(row.cell(1))) {
                throw table.error(
                        row, "a link joins two patches, but one is missing", "Fill it in, or remove the row.");
            }
        }
        List<DataTable.Row> rows = all.stream()
                .filter(row -> ends(row).filter(table.keys()::skips).toList().isEmpty())
                .toList();
        ListedLinks links = new ListedLinks(known.orElse(
                Patches.mentioned(rows.stream().flatMap(BareLinks::ends)),
                table.keys().place()));
        for (DataTable.Row row : rows) {
            double weight = width > 2 ? Cells.weight(table, row, 2) : 1;
            double length = width > 3 && weight > 0 ? table.number(row, 3, Bounds.NOT_NEGATIVE) : 1;
            links.add(row.cell(0), row.cell(1), weight, length, Place.of(table, row));
        }
        return links.finish(false);
    }

    private static Stream<String> ends(DataTable.Row row) {
        return Stream.of(row.cell(0), row.cell(1));
    }

    private static boolean isHeader(DataTable table, List<DataTable.Row> rows, Patches known) {
        DataTable.Row top = rows.get(0);
        List<String> others = rows.stream().skip(1).flatMap(BareLinks::ends).toList();
        if (top.cells().stream().anyMatch(table::isNumber)
                || ends(top).anyMatch(end -> known.isLabel(end) || others.contains(end))) {
            return false;
        }
        if (!known.names().isEmpty() || top.width() > 2 || others.stream().noneMatch(table::isName)) {
            return true;
        }
        throw table.error(
                top,
                "the first row could be a header or a link",
                "Head the columns from and to, or write " + table.keys().with("header: false") + ".");
    }
}
