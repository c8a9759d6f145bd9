package org.trophic.engine.study.landscape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Links;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.MatrixTable;
import org.trophic.engine.study.table.RowLabels;
import org.trophic.engine.study.value.Value;

/** Reads links from a matrix, whose row is where a link starts and whose column is where it ends. */
final class LinkMatrix {
    private LinkMatrix() {}

    /** Null if the table is a list. Only a narrow one can be in doubt. */
    static @Nullable MatrixTable find(DataTable table, Patches known) {
        List<DataTable.Row> rows = table.rows();
        boolean narrow = table.width() <= LinkFile.MAX_BARE_COLUMNS;
        if (narrow && table.isName(rows.get(rows.size() - 1).cell(1))) {
            return null;
        }
        MatrixTable matrix = MatrixTable.ofPairs(table, known.count());
        boolean square = matrix.rows().size() == matrix.columns();
        boolean namedTwice = !matrix.columnNames().isEmpty()
                && !matrix.rowNames().isEmpty()
                && (RowLabels.count(matrix.columnNames())
                        || matrix.columnNames().stream().anyMatch(matrix.rowNames()::contains));
        boolean hollow = square
                && IntStream.range(0, matrix.columns())
                        .mapToObj(i -> matrix.cell(i, i))
                        .allMatch(cell -> table.isMissing(cell) || table.isZero(cell));
        if (hollow && matrix.rowNames().isEmpty() && matrix.columnNames().isEmpty()) {
            refuseIfList(
                    matrix.rows().stream().map(DataTable.Row::cells).toList(),
                    known,
                    Place.of(table, rows.get(0)),
                    "Give the columns a header: from and to, or the names of the patches.");
        }
        // Rows and columns that are all gaps are not seen, which shifts the others on to the diagonal.
        boolean whole = square
                && matrix.rows().stream()
                        .allMatch(row -> row.filled() == matrix.table().width());
        return hollow || (namedTwice && (square || !narrow)) || (whole && !narrow) ? matrix : null;
    }

    /** A square with 0 on its diagonal is a list as well, if a patch is called 0 and each row starts with two patches. */
    static void refuseIfList(List<List<String>> rows, Patches known, Place place, String suggestion) {
        if (rows.size() > 1
                && rows.size() <= LinkFile.MAX_BARE_COLUMNS
                && rows.stream()
                        .allMatch(row -> row.size() > 1
                                && known.isLabel(row.get(0))
                                && known.isLabel(row.get(1))
                                && !row.get(0).equals(row.get(1)))) {
            throw place.error("this could be a matrix or a list of links, since a patch is called 0", suggestion);
        }
    }

    static PatchLinks read(MatrixTable cells, Patches known) {
        PatchMatrix matrix = PatchMatrix.ofSquare(cells, known);
        DataTable table = cells.table();
        double[][] inFile = matrix.values(
                0, (row, column) -> table.isMissing(row.cell(column)) ? 0 : Cells.weight(table, row, column));
        int[] patches = matrix.patchOf();
        double[][] weights = new double[inFile.length][inFile.length];
        for (int row = 0; row < inFile.length; row++) {
            for (int column = 0; column < inFile.length; column++) {
                weights[patches[row]][patches[column]] = inFile[row][column];
            }
        }
        return links(table.keys().place(), weights, matrix.patches());
    }

    static PatchLinks links(Value place, double[][] weights, Patches patches) {
        List<Links.Link> links = new ArrayList<>();
        for (int from = 0; from < weights.length; from++) {
            for (int to = 0; to < weights.length; to++) {
                if (from != to && weights[from][to] > 0) {
                    links.add(new Links.Link(from, to, weights[from][to], 1));
                }
            }
        }
        PatchLinks found = PatchLinks.of(patches, links, false);
        place.note("read as a matrix of patches, with links from the row to the column"
                + (found.hasWeights() ? "; its values are their weights, and not their lengths" : ""));
        if (IntStream.range(0, weights.length).anyMatch(patch -> weights[patch][patch] != 0)) {
            place.note("the diagonal is ignored");
        }
        if (links.stream().anyMatch(link -> weights[link.to()][link.from()] == 0)) {
            place.note(
                    "a link that the matrix has in one direction works in both, unless the landscape has 'directed: true'");
        }
        return found;
    }
}
