package org.trophic.engine.study.table;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Value;

/** A row that is, or might be, the header of a table. */
public record Header(DataTable table, DataTable.Row row) {
    public static final int ABSENT = -1;

    /** The column that the study names by its header or its place, or {@link #ABSENT}. */
    public int find(Value named) {
        int column = exact(CellText.clean(named.text()));
        OptionalInt place = CellRange.place(named.text());
        if (column != ABSENT || place.isEmpty()) {
            return column;
        }
        return IntStream.range(0, table.width())
                .filter(candidate -> table.origin(candidate) == place.getAsInt())
                .findFirst()
                .orElse(ABSENT);
    }

    public int get(Value named) {
        int column = find(named);
        if (column != ABSENT) {
            table.keys().use(named);
            return column;
        }
        throw named.error(
                "the table has no column " + Names.quote(named.text()),
                Names.suggest(
                        named.text(),
                        row.cells().stream()
                                .filter(cell -> !cell.isEmpty())
                                .map(Names::shorten)
                                .toList()));
    }

    /** The column with the first of its exact headers that the row has, or {@link #ABSENT}. */
    int exact(Column wanted) {
        return wanted.exact().stream()
                .mapToInt(this::exact)
                .filter(column -> column != ABSENT)
                .findFirst()
                .orElse(ABSENT);
    }

    /** Where several headers differ only in letter case, the one that is typed just so counts. */
    int exact(String name) {
        int[] alike = IntStream.range(0, row.width())
                .filter(column -> plain(row.cell(column)).equals(plain(name)))
                .toArray();
        int[] found = alike.length > 1
                ? Arrays.stream(alike)
                        .filter(column -> row.cell(column).equals(name))
                        .toArray()
                : alike;
        if (alike.length > 1 && found.length != 1) {
            throw table.error(
                    row,
                    "the column " + Names.quote(name) + " is repeated",
                    "Keep one, or name it under 'columns' by its place, as " + table.place(alike[0]) + ".");
        }
        return found.length == 1 ? found[0] : ABSENT;
    }

    /** Whether the study names the column, or the row has one of its exact headers, so that it is no guess. */
    boolean isCertainOf(Column wanted) {
        return table.keys().named(wanted).map(this::find).orElseGet(() -> exact(wanted)) != ABSENT;
    }

    boolean has(Column wanted) {
        return isCertainOf(wanted)
                || (table.keys().tidies()
                        && table.keys().named(wanted).isEmpty()
                        && row.cells().stream().anyMatch(wanted::fits));
    }

    boolean isSkipped(int column) {
        return table.keys().skips(row.cell(column)) || table.keys().skips(table.place(column));
    }

    /** The column's header, or its place if it has none. */
    public String describe(int column) {
        return row.cell(column).isEmpty() ? table.place(column) : Names.shorten(row.cell(column));
    }

    private static String plain(String name) {
        return Names.plain(name.startsWith("#") ? Asides.unmarked(name) : name).replace('.', '_');
    }
}
