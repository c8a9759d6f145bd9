package org.trophic.engine.study.landscape;

import java.util.List;
import java.util.stream.Stream;
import org.trophic.engine.study.table.Column;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataFile;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.MatrixTable;
import org.trophic.engine.study.table.RowLabels;
import org.trophic.engine.study.table.TableLayout;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.value.Value;

/** Reads distances from a matrix, or from a list with a row for each pair. */
final class DistanceFile {
    private static final List<Column> OF_A_LIST = List.of(PatchColumns.FROM, PatchColumns.TO, PatchColumns.DISTANCE);

    private static final Bounds DISTANCES = new Bounds(
            0, Double.MAX_VALUE, "a number that is not negative, or Inf or a code for none where no way leads");

    private final DataTable table;
    private final Patches known;

    /** Whether the study says that a pair without a distance has no way between its patches. */
    private final boolean gapsAreNoWay;

    private DistanceFile(DataTable table, Patches known) {
        this.table = table;
        this.known = known;
        gapsAreNoWay = table.isNone("missing");
    }

    static PatchDistances read(Value place, Patches known) {
        DataFile file = new DataFile(place, PatchColumns.OF_DISTANCES);
        PatchDistances distances = new DistanceFile(file.table(), known).read();
        file.keys().checkAllUsed();
        return distances;
    }

    private PatchDistances read() {
        ColumnTable list = LinkColumns.find(table, OF_A_LIST);
        if (list != null) {
            return readColumns(list.chosenRows());
        }
        ColumnTable headless = table.width() == 3 ? TableLayout.withoutHeader(table) : null;
        if (headless == null || !isBareList(headless)) {
            return readMatrix(PatchMatrix.ofTriangleOrSquare(MatrixTable.ofPairs(table, known.count()), known));
        }
        BareList bare = BareList.of(headless, known);
        table.note("the columns are read as from, to and distance");
        return readRows(bare.rows(), 0, 1, 2, bare.patches(known), bare.top());
    }

    /**
     * Three columns, of which two hold labels. A matrix of that width has at most three rows of values, and 0 or a gap on its diagonal,
     * which is the third cell of its last row.
     */
    private boolean isBareList(ColumnTable headless) {
        List<DataTable.Row> rows = headless.rows().stream()
                .dropWhile(row -> row.cells().stream().noneMatch(table::isValue) && !isNoWay(row.cell(2)))
                .toList();
        return !rows.isEmpty()
                && rows.stream()
                        .allMatch(row -> Stream.of(row.cell(0), row.cell(1))
                                .allMatch(cell -> RowLabels.isId(cell) || table.isName(cell)))
                && (rows.size() > 3 || !isOnADiagonal(rows.get(rows.size() - 1).cell(2)))
                && rows.stream().anyMatch(row -> table.isName(row.cell(0)) == table.isName(row.cell(1)));
    }

    private boolean isOnADiagonal(String cell) {
        return table.isMissing(cell) || (table.isZero(cell) && !table.isNone(cell));
    }

    private PatchDistances readMatrix(PatchMatrix matrix) {
        DataTable cells = matrix.table();
        double[][] values = matrix.values(Double.NaN, (row, column) -> distance(cells, row, column));
        return new ListedDistances(matrix.patches(), gapsAreNoWay, remedyForGaps())
                .ofMatrix(values, matrix.patchOf(), matrix::rowOf);
    }

    private PatchDistances readColumns(ColumnTable all) {
        int from = all.take(PatchColumns.FROM);
        int to = all.take(PatchColumns.TO);
        int distance = all.take(PatchColumns.DISTANCE);
        ColumnTable columns = LinkColumns.withoutSkipped(all, from, to);
        Stream<String> labels =
                columns.rows().stream().flatMap(row -> Stream.of(columns.name(row, from), columns.name(row, to)));
        Patches patches = known.asCalledIn(columns, from, to)
                .orElse(Patches.mentioned(labels), table.keys().place());
        columns.report();
        return readRows(
                columns.rows(), from, to, distance, patches, columns.header().row());
    }

    private PatchDistances readRows(
            List<DataTable.Row> rows, int from, int to, int column, Patches patches, DataTable.Row top) {
        ListedDistances distances = new ListedDistances(patches, gapsAreNoWay, remedyForGaps());
        for (DataTable.Row row : rows) {
            Place place = Place.of(table, row);
            // A melted triangle has gaps where the pair stands the other way round.
            distances.add(
                    patches.find(row.cell(from), place),
                    patches.find(row.cell(to), place),
                    distance(table, row, column),
                    place);
        }
        return distances.finish((earlier, later) -> Place.of(table, top));
    }

    /** NaN for a gap, and infinite where no way leads. */
    private double distance(DataTable cells, DataTable.Row row, int column) {
        String cell = row.cell(column);
        if (isNoWay(cell)) {
            return Double.POSITIVE_INFINITY;
        }
        // A dash stands for no number, and not for 0.
        if (table.isMissing(cell) || (cell.length() == 1 && table.isZero(cell) && !table.isNumber(cell))) {
            return Double.NaN;
        }
        return cells.number(row, column, DISTANCES);
    }

    private boolean isNoWay(String cell) {
        return table.isNone(cell) || (!table.isNumber(cell) && ListedDistances.saysNoWay(cell));
    }

    private String remedyForGaps() {
        return "Fill it in: every pair needs one. If no way leads between such pairs, write "
                + table.keys().with("codes: {missing: none}") + ".";
    }
}
