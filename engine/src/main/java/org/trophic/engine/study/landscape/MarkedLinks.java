package org.trophic.engine.study.landscape;

import static org.trophic.engine.study.table.Header.ABSENT;

import java.util.ArrayList;
import java.util.List;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataFile;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.HeaderSearch;
import org.trophic.engine.study.table.MatrixTable;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.value.Value;
import org.trophic.engine.study.web.Columns;
import org.trophic.engine.study.web.DietMatrix;
import org.trophic.engine.study.web.LinkMarks;

/**
 * Reads a file of links as the first two editions did: between numbered patches, and with weights that only mark the links. Stored
 * studies depend on it, so it must not change.
 */
final class MarkedLinks {
    private static final String ONLY_MARKS =
            "a weight of 0 is no link; any other only marks one, so all links are alike";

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
        ColumnTable named = HeaderSearch.find(table, List.of(Columns.FROM, Columns.TO), guessed -> true);
        if (named != null) {
            links.readColumns(named.chosenRows());
        } else if (links.isMatrix()) {
            links.readMatrix(MatrixTable.of(table));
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
        LinkMarks marks = new LinkMarks(columns, from, to, ABSENT);
        List<DataTable.Row> rows = columns.rows().stream().filter(marks::isLink).toList();
        rows.forEach(row -> add(row, from, to));
        if (!columns.guesses(Columns.LINK).isEmpty()) {
            table.note(ONLY_MARKS);
        }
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

    /** A list's rows all start with two patches. Those of a matrix have names, or a 0 or a gap for the first patch with itself. */
    private boolean isMatrix() {
        List<DataTable.Row> rows = table.rows();
        if (!table.keys().tidies() || table.width() < patches || rows.size() < patches) {
            return false;
        }
        DataTable.Row first = rows.get(rows.size() - patches);
        boolean labelled = table.width() > patches;
        String diagonal = first.cell(labelled ? 1 : 0);
        return table.isZero(diagonal)
                || table.isMissing(diagonal)
                || (labelled && (rows.size() > patches || table.isName(first.cell(0))) && patches > 2);
    }

    private void readMatrix(MatrixTable matrix) {
        matrix.requireSquare("A matrix of patches has a row and a column for each patch.");
        if (matrix.columns() != patches) {
            throw table.error(
                    matrix.rows().get(0),
                    "the matrix has " + matrix.columns() + " patches, but the landscape has " + patches,
                    "Set 'patches'.");
        }
        MatrixTable named = matrix.namedAlike();
        if (!named.rowNames().equals(named.columnNames())
                || named.rowNames().stream().anyMatch(CellText::isWhole)) {
            throw table.error(
                    table.rows().get(0),
                    "the rows and the columns must list the patches in one order, and any numbers must count from 1",
                    "");
        }
        table.note("read as a matrix of patches");
        table.keys().note("the patches, in the order of their numbers", named.rowNames());
        table.hold((long) patches * patches);
        for (int row = 0; row < patches; row++) {
            for (int column = row + 1; column < patches; column++) {
                double there = DietMatrix.value(matrix, row, column, false);
                double back = DietMatrix.value(matrix, column, row, false);
                if (there > 0 || back > 0) {
                    pairs.add(new int[] {row, column});
                }
                if ((there > 0) != (back > 0)) {
                    table.note("a link that the matrix has in one direction works in both");
                }
                if ((there != 0 && there != 1) || (back != 0 && back != 1)) {
                    table.note(ONLY_MARKS);
                }
            }
        }
    }
}
