package org.trophic.engine.study.landscape;

import java.util.List;
import java.util.stream.Stream;
import org.trophic.engine.study.table.Column;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataFile;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.MatrixTable;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.value.Value;

/** Reads distances from a matrix, or from a list with a row for each pair. */
final class DistanceFile {
    private static final List<Column> OF_A_LIST = List.of(PatchColumns.FROM, PatchColumns.TO, PatchColumns.DISTANCE);

    private DistanceFile() {}

    static PatchDistances read(Value place, Patches known) {
        DataFile file = new DataFile(place, PatchColumns.OF_DISTANCES);
        DataTable table = file.table();
        ColumnTable list = LinkColumns.find(table, OF_A_LIST);
        PatchDistances distances = list != null
                ? readList(list.chosenRows(), known)
                : readMatrix(PatchMatrix.ofTriangleOrSquare(MatrixTable.ofPairs(table, known.count()), known));
        file.keys().checkAllUsed();
        return distances;
    }

    private static PatchDistances readMatrix(PatchMatrix matrix) {
        DataTable table = matrix.table();
        double[][] values = matrix.values(Double.NaN, (row, column) -> {
            String cell = row.cell(column);
            // A dash stands for no number, and not for 0.
            boolean isGap =
                    table.isMissing(cell) || (cell.length() == 1 && table.isZero(cell) && !table.isNumber(cell));
            return isGap ? Double.NaN : table.number(row, column, Bounds.NOT_NEGATIVE);
        });
        return ListedDistances.ofMatrix(values, matrix.patches(), matrix.patchOf(), matrix::rowOf);
    }

    private static PatchDistances readList(ColumnTable all, Patches known) {
        int from = all.take(PatchColumns.FROM);
        int to = all.take(PatchColumns.TO);
        int distance = all.take(PatchColumns.DISTANCE);
        ColumnTable columns = LinkColumns.withoutSkipped(all, from, to);
        DataTable table = columns.table();
        Stream<String> labels =
                columns.rows().stream().flatMap(row -> Stream.of(columns.name(row, from), columns.name(row, to)));
        Patches patches = known.orElse(Patches.mentioned(labels), table.keys().place());
        ListedDistances distances = new ListedDistances(patches);
        for (DataTable.Row row : columns.rows()) {
            Place place = Place.of(table, row);
            int start = patches.find(row.cell(from), place);
            int end = patches.find(row.cell(to), place);
            // A melted triangle has gaps where the pair stands the other way round.
            if (!table.isMissing(row.cell(distance))) {
                distances.add(start, end, table.number(row, distance, Bounds.NOT_NEGATIVE), place);
            }
        }
        columns.report();
        return distances.finish(
                (earlier, later) -> Place.of(table, columns.header().row()));
    }
}
