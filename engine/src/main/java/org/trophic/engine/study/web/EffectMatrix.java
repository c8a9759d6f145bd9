package org.trophic.engine.study.web;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.Params;
import org.trophic.engine.study.table.Column;
import org.trophic.engine.study.table.DataFile;
import org.trophic.engine.study.table.FileKeys;
import org.trophic.engine.study.table.Header;
import org.trophic.engine.study.table.MatrixTable;
import org.trophic.engine.study.table.Totals;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/**
 * A square matrix of effects, written in the study or kept in a file.
 *
 * @param names empty if the species have none
 * @param column the column beside the matrix that the study gives as its growth or biomass, if it does
 */
public record EffectMatrix(int species, List<String> names, Params entries, double @Nullable [] column) {
    /** A matrix from a file as it is stored with a sweep, row by row. */
    record Stored(int species, List<String> names, double[] entries, double @Nullable [] column) {}

    public static EffectMatrix read(Section model, String key) {
        Value value = model.get(key);
        if (value.isList()) {
            return inline(value);
        }
        Stored matrix = value.interpreted(Stored.class, () -> fromFile(value, RateColumn.of(model)));
        return new EffectMatrix(matrix.species, List.copyOf(matrix.names), Params.of(matrix.entries), matrix.column);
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
        return new EffectMatrix(rows.size(), List.of(), Params.of(entries), null);
    }

    private static Stored fromFile(Value path, @Nullable RateColumn rates) {
        DataFile file = new DataFile(path, List.of(Column.NAME));
        MatrixTable whole = MatrixTable.of(file.table());
        int beside = rates == null ? Header.ABSENT : rates.placeBeside(whole, file.whole());
        MatrixTable matrix = onlySpecies(whole.select(row -> true, column -> whole.origin(column) != beside));
        matrix.requireSquare(hint(matrix));
        int species = matrix.columns();
        path.context().hold((long) species * species, path);
        int[] order = columnOrder(matrix);
        double[] entries = new double[species * species];
        Arrays.setAll(entries, i -> matrix.number(i / species, order[i % species], Bounds.ANY));
        file.keys().checkAllUsed();
        path.note("read as the effect of each column on each row, for " + species + " species");
        file.keys().note(WebReport.ORDER, matrix.rowNames());
        return new Stored(
                species, matrix.rowNames(), entries, rates == null ? null : rates.read(matrix, file.whole(), beside));
    }

    /** Any compartment may have effects, even one called Input. So only sums go without being asked. */
    private static MatrixTable onlySpecies(MatrixTable matrix) {
        FileKeys keys = matrix.table().keys();
        Set<String> leftOut = new LinkedHashSet<>();
        Predicate<String> isSpecies = name -> {
            boolean goes = keys.skips(name) || (keys.tidies() && !keys.keeps(name) && Totals.isSum(name));
            if (goes) {
                leftOut.add(name);
            }
            return !goes;
        };
        MatrixTable species = matrix.namedAlike().only(isSpecies, isSpecies).namedAlike();
        keys.note("left out as no species", leftOut);
        return species;
    }

    private static String hint(MatrixTable matrix) {
        SpeciesIndex rows = new SpeciesIndex(matrix.rowNames());
        FileKeys keys = matrix.table().keys();
        List<String> extra =
                matrix.columnNames().stream().filter(name -> !rows.has(name)).toList();
        if (matrix.columns() > matrix.rows().size() && !extra.isEmpty()) {
            String last = Names.forYaml(extra.get(extra.size() - 1));
            return "If " + last + " holds the growth rates, add 'growth: " + last + "'; to leave it out, write "
                    + keys.with("skip: [" + last + "]") + ".";
        }
        return "A matrix of effects has a row and a column for each species; choose its cells, as in "
                + keys.with("cells: A1:D4") + ". A who-eats-whom matrix goes under 'links'.";
    }

    /** For each row, the column of the same species. */
    private static int[] columnOrder(MatrixTable matrix) {
        int[] order = IntStream.range(0, matrix.columns()).toArray();
        if (matrix.rowNames().isEmpty() || matrix.columnNames().isEmpty()) {
            return order;
        }
        SpeciesIndex columns = new SpeciesIndex(matrix.columnNames());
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
