package org.trophic.engine.study.web;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.Params;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.MatrixTable;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Value;

/** A square matrix of effects, written in the study or kept in a file. {@code names} is empty if the species have none. */
public record EffectMatrix(int species, List<String> names, Params entries) {
    /** A matrix from a file as it is stored with a sweep, row by row. */
    record Stored(int species, List<String> names, double[] entries) {}

    public static EffectMatrix read(Value value) {
        if (value.isList()) {
            return inline(value);
        }
        Stored matrix = value.interpreted(Stored.class, () -> fromFile(value));
        return new EffectMatrix(matrix.species, List.copyOf(matrix.names), Params.of(matrix.entries));
    }

    private static EffectMatrix inline(Value matrix) {
        List<Value> rows = matrix.items();
        if (rows.isEmpty()) {
            throw matrix.error("expected a matrix", "Write it as a list of rows, or name a file.");
        }
        List<Param> entries = new ArrayList<>();
        for (Value row : rows) {
            List<Value> cells = row.items();
            if (!row.isList() || cells.size() != rows.size()) {
                throw row.error(
                        "the matrix has " + rows.size() + " rows, so each needs " + rows.size()
                                + " values, but this one has " + cells.size(),
                        "");
            }
            cells.forEach(cell -> entries.add(cell.param(Bounds.ANY)));
        }
        return new EffectMatrix(rows.size(), List.of(), Params.of(entries));
    }

    private static Stored fromFile(Value path) {
        MatrixTable matrix = MatrixTable.of(DataTable.named(path));
        matrix.requireSquare(
                "A matrix of effects has a row and a column for each species. A who-eats-whom matrix goes under 'links'.");
        int species = matrix.columns();
        path.context().hold((long) species * species, path);
        int[] order = columnOrder(matrix);
        double[] entries = new double[species * species];
        Arrays.setAll(entries, i -> matrix.number(i / species, order[i % species], Bounds.ANY));
        return new Stored(species, matrix.rowNames().isEmpty() ? matrix.columnNames() : matrix.rowNames(), entries);
    }

    /** For each row, the column of the same species. */
    private static int[] columnOrder(MatrixTable matrix) {
        int[] order = IntStream.range(0, matrix.columns()).toArray();
        if (matrix.rowNames().isEmpty() || matrix.columnNames().isEmpty()) {
            return order;
        }
        SpeciesIndex columns = new SpeciesIndex(matrix.restoredColumnNames());
        BitSet taken = new BitSet();
        for (int row = 0; row < order.length; row++) {
            String name = matrix.rowNames().get(row);
            order[row] = columns.find(name);
            if (order[row] == SpeciesIndex.UNKNOWN || taken.get(order[row])) {
                throw matrix.table()
                        .error(
                                matrix.rows().get(row),
                                Names.quote(name) + " has a row, but no column of its own",
                                Names.suggest(name, matrix.columnNames()));
            }
            taken.set(order[row]);
        }
        return order;
    }
}
