package org.trophic.engine.study.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.table.DataTable.Row;
import org.trophic.engine.study.value.Value;

/**
 * The one way from the cells of a file to a table, whatever it is about. {@link TableStart} finds where it starts, {@link Asides}
 * which of its rows are no data, and {@link RowLabels} whether a first column has no header. A reader then takes it as a
 * {@link ColumnTable} or a {@link MatrixTable}.
 *
 * @param header of blank cells, if the table has none
 * @param asides the rows that are left out, with the reason for each
 */
public record TableLayout(Header header, List<TableLayout.Aside> asides, List<Row> rows) {
    public record Aside(Row row, String reason) {}

    /** The table with the columns that are sought; null unless one of the first rows heads them all. */
    public static @Nullable ColumnTable find(DataTable table, Sought sought) {
        List<Value> named = sought.columns().stream()
                .flatMap(column -> table.keys().named(column).stream())
                .toList();
        boolean allNamed = named.size() == sought.columns().size();
        Optional<Boolean> headed = table.keys().header();
        if (headed.isEmpty()
                && allNamed
                && named.stream()
                        .allMatch(value -> CellRange.place(value.text()).isPresent())) {
            throw named.get(0)
                    .error(
                            "a column is named by its place, so it is unclear whether the table has a header",
                            "Add 'header: true' or 'header: false' beside 'file'.");
        }
        if (!headed.orElse(true)) {
            ColumnTable bare = withoutHeader(table);
            named.forEach(bare.header()::get);
            return allNamed ? bare : null;
        }
        OptionalInt start = new TableStart(table).byColumns(sought);
        if (start.isEmpty()) {
            named.forEach(new Header(table, firstRow(table))::get);
            return null;
        }
        return listAt(table, start.getAsInt(), sought.holdsData()).asColumns();
    }

    /** The table whose headers are unknown. Its first row is taken for them, unless the study says otherwise. */
    public static ColumnTable unknown(DataTable table) {
        return table.keys().header().orElse(true) ? headed(table).asColumns() : withoutHeader(table);
    }

    public static ColumnTable withoutHeader(DataTable table) {
        return Totals.takeOut(at(table, new TableStart(table).byShape(), false), row -> false)
                .asColumns();
    }

    /** For a table that must have a header. Above a first row of values, the last title is taken for it. */
    static TableLayout headed(DataTable table) {
        int start = new TableStart(table).byShape();
        boolean hasNoWords = table.rows().get(start).cells().stream().noneMatch(table::isName);
        return listAt(table, hasNoWords ? Math.max(0, start - 1) : start, row -> false);
    }

    private static TableLayout listAt(DataTable table, int start, Predicate<Row> holdsData) {
        return Totals.takeOut(at(table, start, true), holdsData).withRowLabels();
    }

    /** The first row below any titles. */
    public static Row firstRow(DataTable table) {
        return table.rows().get(new TableStart(table).byShape());
    }

    /** The table that starts in this row. */
    static TableLayout at(DataTable table, int start, boolean headed) {
        List<Row> all = table.rows();
        Row top = headed ? Asides.unmarked(all.get(start)) : new Row(0, Collections.nCopies(table.width(), ""));
        table.requireCalculated(top);
        List<Aside> titles = all.subList(0, start).stream()
                .map(row -> new Aside(row, "rows above the " + (headed ? "header" : "table") + ", ignored"))
                .toList();
        return Asides.takeOut(
                new TableLayout(new Header(table, top), titles, all.subList(start + (headed ? 1 : 0), all.size())));
    }

    DataTable table() {
        return header.table();
    }

    boolean isHeaded() {
        return header.row().filled() > 0;
    }

    /** With a blank header above R's row names, where it is clear that the rows start with them. */
    private TableLayout withRowLabels() {
        if (!RowLabels.lackAHeader(this)) {
            return this;
        }
        return new TableLayout(new Header(table(), header.row().shifted()), asides, rows);
    }

    private ColumnTable asColumns() {
        int width = header.row().cells().size();
        for (Row row : rows) {
            if (row.width() > width) {
                throw table().error(
                                row,
                                "the row has " + row.width() + " cells, but the header has " + width,
                                "Give each column a header, also one of row names, and put quotation marks around a"
                                        + " value that holds the separator.");
            }
        }
        return new ColumnTable(this);
    }

    /** With these rows alone, and nothing to say of the others. */
    TableLayout with(List<Row> others) {
        return new TableLayout(header, asides, others);
    }

    /** Tells the author which rows were left out. */
    void report() {
        asides.stream()
                .collect(Collectors.groupingBy(
                        Aside::reason, LinkedHashMap::new, Collectors.mapping(Aside::row, Collectors.toList())))
                .forEach(table()::noteRows);
    }

    /** Without the rows that the test picks, of which {@link #report} then gives the reason. */
    TableLayout without(String reason, Predicate<Row> picked) {
        Map<Boolean, List<Row>> parts = rows.stream().collect(Collectors.partitioningBy(picked));
        Stream<Aside> more = parts.getOrDefault(true, List.of()).stream().map(row -> new Aside(row, reason));
        return new TableLayout(
                header, Stream.concat(asides.stream(), more).toList(), parts.getOrDefault(false, List.of()));
    }
}
