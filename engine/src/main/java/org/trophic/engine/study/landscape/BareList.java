package org.trophic.engine.study.landscape;

import java.util.List;
import java.util.stream.Stream;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;

/**
 * A list of pairs of patches without a known header. Each row starts with its two patches.
 *
 * @param rows without those of the patches that the study skips
 * @param top its header, or else its first row
 */
record BareList(DataTable table, List<DataTable.Row> rows, DataTable.Row top, boolean headed, int width) {
    static BareList of(ColumnTable bare, Patches known) {
        DataTable table = bare.table();
        List<DataTable.Row> all = bare.rows();
        boolean headed = !all.isEmpty() && table.keys().header().orElseGet(() -> isHeader(table, all, known));
        List<DataTable.Row> rows = all.subList(headed ? 1 : 0, all.size());
        bare.reportRows();
        return new BareList(
                table,
                rows.stream()
                        .filter(row ->
                                ends(row).filter(table.keys()::skips).toList().isEmpty())
                        .toList(),
                (all.isEmpty() ? table.rows() : all).get(0),
                headed,
                rows.stream().mapToInt(DataTable.Row::width).max().orElse(0));
    }

    private static Stream<String> ends(DataTable.Row row) {
        return Stream.of(row.cell(0), row.cell(1));
    }

    private static boolean isHeader(DataTable table, List<DataTable.Row> rows, Patches known) {
        DataTable.Row top = rows.get(0);
        List<String> others = rows.stream().skip(1).flatMap(BareList::ends).toList();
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

    /** Those that are known, or else those that the list mentions. */
    Patches patches(Patches known) {
        for (DataTable.Row row : rows) {
            if (ends(row).anyMatch(table::isMissing)) {
                throw table.error(
                        row, "a link joins two patches, but one is missing", "Fill it in, or remove the row.");
            }
        }
        return known.orElse(
                Patches.mentioned(rows.stream().flatMap(BareList::ends)),
                table.keys().place());
    }
}
