package org.trophic.engine.study.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;

/** A table with a header, read by the names of its columns. Whatever stands above the header is a title. */
public record ColumnTable(DataTable table, DataTable.Row header, List<DataTable.Row> rows) {
    public static final int ABSENT = -1;
    private static final int MAX_TITLE_ROWS = 20;

    /** Null unless one of the first rows has a column for each of {@code required}, by any of its spellings. */
    public static @Nullable ColumnTable find(DataTable table, List<List<String>> required) {
        List<DataTable.Row> all = table.rows();
        for (int index = 0; index < Math.min(MAX_TITLE_ROWS, all.size()); index++) {
            ColumnTable candidate = new ColumnTable(table, all.get(index), all.subList(index + 1, all.size()));
            boolean isTitle = all.get(index).filled() == 1
                    && index + 1 < all.size()
                    && required.stream()
                            .allMatch(names ->
                                    new ColumnTable(table, candidate.rows.get(0), List.of()).column(names) != ABSENT);
            if (!isTitle && required.stream().allMatch(names -> candidate.column(names) != ABSENT)) {
                return candidate.aligned();
            }
        }
        return null;
    }

    /** R's write.table leaves out the header of its row names. Any other extra cell means that a row is shifted. */
    private ColumnTable aligned() {
        int width = header.cells().size();
        boolean numbered = !rows.isEmpty()
                && rows.stream()
                        .allMatch(row ->
                                row.cells().size() == width + 1 && row.cell(0).matches("\\d+"))
                && rows.stream().anyMatch(row -> row.width() > width);
        if (numbered) {
            return new ColumnTable(
                    table,
                    new DataTable.Row(
                            header.line(),
                            Stream.concat(Stream.of(""), header.cells().stream())
                                    .toList()),
                    rows);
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
                table,
                header,
                rows.stream().filter(row -> !row.cells().equals(header.cells())).toList());
    }

    /** The column with the first of {@code names} that the header has, or {@link #ABSENT}. */
    public int column(List<String> names) {
        for (String name : names) {
            int[] alike = IntStream.range(0, header.width())
                    .filter(column -> plain(header.cell(column)).equals(plain(name)))
                    .toArray();
            int[] found = alike.length > 1
                    ? Arrays.stream(alike)
                            .filter(column -> header.cell(column).equals(name))
                            .toArray()
                    : alike;
            if (alike.length > 1 && found.length != 1) {
                throw table.error(header, "the column " + Names.quote(name) + " is repeated", "Keep one.");
            }
            if (found.length == 1) {
                return found[0];
            }
        }
        return ABSENT;
    }

    /** As {@link #column}, but a column without a single value is absent too. */
    public int filledColumn(String... names) {
        int column = column(List.of(names));
        return column != ABSENT && rows.stream().allMatch(row -> CellText.isMissing(row.cell(column)))
                ? ABSENT
                : column;
    }

    public String name(DataTable.Row row, int column) {
        if (CellText.isMissing(row.cell(column))) {
            throw table.error(
                    row, "the " + Names.shorten(header.cell(column)) + " is missing", "Fill it in, or remove the row.");
        }
        return row.cell(column);
    }

    private static String plain(String name) {
        return Names.plain(name).replace('.', '_');
    }
}
