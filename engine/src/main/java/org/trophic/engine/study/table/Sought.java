package org.trophic.engine.study.table;

import java.util.List;
import java.util.function.Predicate;

/**
 * What a reader knows of the table that it seeks.
 *
 * @param columns those that its header must have
 * @param plausible judges a table whose header is a guess
 * @param holdsData knows a row of data, though one of its cells may say Species or Total
 */
public record Sought(List<Column> columns, Predicate<ColumnTable> plausible, Predicate<DataTable.Row> holdsData) {
    public static Sought columns(Column... columns) {
        return new Sought(List.of(columns), guess -> true, row -> false);
    }

    public Sought ifPlausible(Predicate<ColumnTable> test) {
        return new Sought(columns, test, holdsData);
    }

    public Sought withData(Predicate<DataTable.Row> test) {
        return new Sought(columns, plausible, test);
    }
}
