package org.trophic.engine.study.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.value.Value;

/** Finds the header of a table by the columns that it must have. Whatever stands above the header is a title. */
public final class HeaderSearch {
    private static final int MAX_TITLE_ROWS = 20;

    private HeaderSearch() {}

    public static @Nullable ColumnTable find(DataTable table, List<Column> required, Predicate<ColumnTable> plausible) {
        return find(table, required, plausible, row -> false);
    }

    /**
     * Null unless one of the first rows has all the {@code required} columns.
     *
     * @param plausible judges a table whose header is a guess
     * @param holdsData knows a row of data, which must not displace such a guess because one of its cells says Species
     */
    public static @Nullable ColumnTable find(
            DataTable table,
            List<Column> required,
            Predicate<ColumnTable> plausible,
            Predicate<DataTable.Row> holdsData) {
        List<Value> named = required.stream()
                .flatMap(column -> table.keys().named(column).stream())
                .toList();
        Optional<Boolean> headed = table.keys().header();
        if (headed.isEmpty()
                && named.size() == required.size()
                && named.stream()
                        .allMatch(value -> CellRange.place(value.text()).isPresent())) {
            throw named.get(0)
                    .error(
                            "a column is named by its place, so it is unclear whether the table has a header",
                            "Add 'header: true' or 'header: false' beside 'file'.");
        }
        if (headed.isPresent() && !headed.get()) {
            ColumnTable bare = withoutHeader(table);
            named.forEach(bare.header()::get);
            return named.size() == required.size() ? bare : null;
        }
        int searched =
                headed.isPresent() ? 1 : Math.min(MAX_TITLE_ROWS, table.rows().size());
        int guess = -1;
        for (int index = 0; index < searched; index++) {
            Header header = new Header(table, table.rows().get(index));
            if (guess >= 0 && holdsData.test(header.row())) {
                break;
            }
            if (!required.stream().allMatch(header::has) || isTitle(table, index, required) || isData(table, index)) {
                continue;
            }
            if (required.stream().allMatch(header::isCertainOf)) {
                return at(table, index);
            }
            if (spans(table, index)
                    && (guess < 0
                            || header.row().filled() > table.rows().get(guess).filled() + 1)
                    && plausible.test(below(table, index))) {
                guess = index;
            }
        }
        if (guess >= 0) {
            return at(table, guess);
        }
        named.forEach(new Header(table, table.rows().get(likeliest(table)))::get);
        return null;
    }

    /** The first row that is about as full as any, for a table whose headers are unknown. */
    public static int likeliest(DataTable table) {
        List<DataTable.Row> top = table.rows().stream().limit(MAX_TITLE_ROWS).toList();
        int most = top.stream().mapToInt(DataTable.Row::filled).max().orElseThrow();
        return (int) top.stream()
                .takeWhile(row -> row.filled() < most - 1 || (most > 1 && row.filled() == 1 && row.width() == 1))
                .count();
    }

    /** The table, where none of its headers is known. */
    public static ColumnTable unknown(DataTable table) {
        return table.keys()
                .header()
                .map(headed -> headed ? at(table, 0) : withoutHeader(table))
                .orElseGet(() -> at(table, likeliest(table)));
    }

    private static boolean isTitle(DataTable table, int index, List<Column> required) {
        List<DataTable.Row> rows = table.rows();
        return rows.get(index).filled() == 1
                && index + 1 < rows.size()
                && required.stream().allMatch(new Header(table, rows.get(index + 1))::isCertainOf);
    }

    /** A row with a number below a full row of words is data, even if one of its cells says Species. */
    private static boolean isData(DataTable table, int index) {
        DataTable.Row row = table.rows().get(index);
        return table.keys().tidies()
                && row.cells().stream().anyMatch(table::isNumber)
                && table.rows().subList(0, index).stream()
                        .anyMatch(above -> above.filled() >= row.filled()
                                && above.cells().stream().noneMatch(table::isNumber));
    }

    private static boolean spans(DataTable table, int index) {
        List<DataTable.Row> rows = table.rows();
        return index + 1 < rows.size()
                && 2 * rows.get(index).filled() >= rows.get(index + 1).filled();
    }

    private static ColumnTable below(DataTable table, int index) {
        List<DataTable.Row> all = table.rows();
        return new ColumnTable(new Header(table, all.get(index)), all.subList(index + 1, all.size()));
    }

    private static ColumnTable withoutHeader(DataTable table) {
        List<String> blanks =
                IntStream.range(0, table.width()).mapToObj(column -> "").toList();
        return new ColumnTable(new Header(table, new DataTable.Row(0, blanks)), table.rows());
    }

    /** The table below a row. R's write.table leaves out the header of its row names; any other extra cell means a shifted row. */
    private static ColumnTable at(DataTable table, int index) {
        DataTable.Row header = table.rows().get(index);
        List<DataTable.Row> rows = below(table, index).rows();
        int width = header.cells().size();
        boolean numbered = !rows.isEmpty()
                && rows.stream().allMatch(row -> row.cells().size() == width + 1 && CellText.isWhole(row.cell(0)))
                && rows.stream().anyMatch(row -> row.width() > width);
        if (numbered) {
            List<String> shifted =
                    Stream.concat(Stream.of(""), header.cells().stream()).toList();
            return new ColumnTable(new Header(table, new DataTable.Row(header.line(), shifted)), rows);
        }
        for (DataTable.Row row : rows) {
            if (row.width() > width) {
                throw table.error(
                        row,
                        "the row has " + row.width() + " cells, but the header has " + width,
                        "Put quotation marks around a value that holds the separator.");
            }
        }
        // Tables that were joined end to end repeat their header.
        return new ColumnTable(
                new Header(table, header),
                rows.stream().filter(row -> !row.cells().equals(header.cells())).toList());
    }
}
