package org.trophic.engine.study.table;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.trophic.engine.study.table.DataTable.Row;

/** Finds the row in which a table starts: by the columns that it must have, or else by its shape. What stands above is a title. */
final class TableStart {
    private static final int MAX_TITLE_ROWS = 20;

    private final DataTable table;

    /** Those in which it may start. Any number of comments may come first. */
    private final List<Row> rows;

    TableStart(DataTable table) {
        this.table = table;
        long comments = table.rows().stream().takeWhile(Asides::isMarked).count();
        rows = table.rows().stream()
                .limit(table.keys().header().isPresent() ? 1 : comments + MAX_TITLE_ROWS)
                .toList();
    }

    /** The first row that is certain to head the columns, or else the fullest that may. */
    OptionalInt byColumns(Sought sought) {
        List<Column> required = sought.columns();
        int guess = -1;
        for (int index = 0; index < rows.size(); index++) {
            Header header = new Header(table, rows.get(index));
            if (guess >= 0 && sought.holdsData().test(header.row())) {
                break;
            }
            if (!required.stream().allMatch(header::has) || announces(index, required) || isBelowAHeader(index)) {
                continue;
            }
            if (required.stream().allMatch(header::isCertainOf)) {
                return OptionalInt.of(index);
            }
            List<Row> below = table.rows().subList(index + 1, table.rows().size());
            int filled = header.row().filled();
            if (!below.isEmpty()
                    && 2 * filled >= below.get(0).filled()
                    && (guess < 0 || filled > rows.get(guess).filled() + 1 || Asides.isMarked(rows.get(guess)))
                    && sought.plausible().test(new ColumnTable(new TableLayout(header, List.of(), below)))) {
                guess = index;
            }
        }
        return guess < 0 ? OptionalInt.empty() : OptionalInt.of(guess);
    }

    /** Whether it is a title such as Species, right above the header. */
    private boolean announces(int index, List<Column> required) {
        return rows.get(index).filled() == 1
                && index + 1 < table.rows().size()
                && required.stream().allMatch(new Header(table, table.rows().get(index + 1))::isCertainOf);
    }

    /** A row with a number below a full row of words is data, even if one of its cells says Species. */
    private boolean isBelowAHeader(int index) {
        Row row = rows.get(index);
        return table.keys().tidies()
                && row.cells().stream().anyMatch(table::isNumber)
                && rows.subList(0, index).stream()
                        .anyMatch(above -> above.filled() >= row.filled()
                                && above.cells().stream().noneMatch(table::isNumber));
    }

    /** The widest row of words above the values, or else the first row that is no title. */
    int byShape() {
        int fullest = rows.stream().mapToInt(Row::filled).max().orElseThrow();
        Comparator<Row> likeliest = Comparator.comparing(Asides::isMarked)
                .thenComparing(table::hasValues)
                .thenComparing(row -> -row.width())
                .thenComparing(row -> -(row.filled() - (row.cell(0).isEmpty() ? 0 : 1)));
        return IntStream.range(0, rows.size())
                .filter(index -> spans(rows.get(index), fullest) && table.isWords(rows.get(index)))
                .filter(index -> !isBelowValues(index))
                .boxed()
                .min(Comparator.comparing(rows::get, likeliest))
                .orElseGet(() -> (int) IntStream.range(0, rows.size() - 1)
                        .takeWhile(this::isTitle)
                        .count());
    }

    private static boolean spans(Row row, int fullest) {
        return fullest == 1
                || (row.filled() > 1 ? 2 * row.filled() >= fullest : row.cell(0).isEmpty() && fullest == 2);
    }

    /** Numbers that only count the columns may stand above their names. */
    private boolean isBelowValues(int index) {
        return rows.subList(0, index).stream()
                .anyMatch(above -> above.width() >= rows.get(index).width()
                        && table.hasValues(above)
                        && !Asides.isMarked(above)
                        && !RowLabels.count(above.cells().stream()
                                .filter(cell -> !cell.isEmpty())
                                .toList()));
    }

    /** A title may have a number, such as a year. The rows of a triangle are short too, but grow by one cell up to the last. */
    private boolean isTitle(int index) {
        Row row = rows.get(index);
        Row next = rows.get(index + 1);
        if (!table.hasValues(row) || Asides.isMarked(row)) {
            return true;
        }
        boolean aboveIds = next.width() == table.width()
                && index + 2 < table.rows().size()
                && RowLabels.couldBe(next.cells().subList(1, next.width()), table);
        return table.isName(row.firstFilled())
                && (next.filled() > row.filled() + 1 || (aboveIds && next.width() > Math.max(2, row.width())));
    }
}
