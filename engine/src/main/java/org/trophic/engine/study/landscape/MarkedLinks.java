package org.trophic.engine.study.landscape;

import static org.trophic.engine.study.table.Header.ABSENT;

import java.util.ArrayList;
import java.util.List;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataFile;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.Sought;
import org.trophic.engine.study.table.TableLayout;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.value.Value;
import org.trophic.engine.study.web.Columns;

/**
 * Reads a file of links as the first edition did: each row links two numbered patches. Stored studies depend on it, so it must not
 * change. Those of the second edition hold the pairs that were read.
 */
final class MarkedLinks {
    private final DataTable table;
    private final int patches;
    private final List<int[]> pairs = new ArrayList<>();

    private MarkedLinks(DataTable table, int patches) {
        this.table = table;
        this.patches = patches;
    }

    /** Pairs of patches, which count from 0. */
    static int[][] read(Value path, int patches) {
        DataTable table = new DataFile(path, List.of(Columns.FROM, Columns.TO, Columns.LINK)).table();
        MarkedLinks links = new MarkedLinks(table, patches);
        ColumnTable named = TableLayout.find(table, Sought.columns(Columns.FROM, Columns.TO));
        if (named != null) {
            links.readColumns(named.chosenRows());
        } else {
            links.readPairs();
        }
        table.keys().checkAllUsed();
        if (links.pairs.isEmpty()) {
            throw table.error(
                    table.rows().get(0),
                    "found no pair of patch numbers",
                    "Number the patches from 1, under the columns from and to.");
        }
        return links.pairs.toArray(int[][]::new);
    }

    private void readColumns(ColumnTable columns) {
        int from = columns.take(Columns.FROM);
        int to = columns.take(Columns.TO);
        if (from == ABSENT || to == ABSENT) {
            return;
        }
        columns.rows().forEach(row -> add(row, from, to));
        columns.report();
    }

    /** The first two columns, under a header or none. */
    private void readPairs() {
        for (DataTable.Row row : table.rows().stream()
                .dropWhile(row -> CellText.isText(row.cell(0)))
                .toList()) {
            if (row.filled() > 2) {
                boolean headed = CellText.isText(table.rows().get(0).cell(0));
                String keys = table.keys().with("header: " + headed + ", columns: {from: column 1, to: column 2}");
                throw table.error(
                        row,
                        "a link has two patches, but this row has " + row.filled() + " values",
                        "Name the two columns from and to, in the file or as in " + keys
                                + ". A matrix needs a row and a column for each of the " + patches + " patches.");
            }
            add(row, 0, 1);
        }
    }

    private void add(DataTable.Row row, int from, int to) {
        Bounds known = new Bounds(1, patches, "a patch from 1 to " + patches);
        double start = table.number(row, from, known);
        double end = table.number(row, to, known);
        if (start == end || start % 1 != 0 || end % 1 != 0) {
            throw table.error(row, "a link joins two different patches, given by whole numbers", "");
        }
        pairs.add(new int[] {(int) start - 1, (int) end - 1});
    }
}
