package org.trophic.engine.study.table;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Value;

/** A block of cells as spreadsheets name it: A2:E5, or A2:E for all rows from the second. Columns count from 0, lines from 1. */
record CellRange(int left, int top, int right, int bottom) {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{0,7}):([A-Z]{1,3})(\\d{0,7})");

    private static final Pattern PLACE = Pattern.compile("COLUMN (?:([1-9]\\d{0,5})|([A-Z]{1,3}))");

    static CellRange read(Value value) {
        Matcher parts = RANGE.matcher(value.text().replaceAll("[ $]", "").toUpperCase(Locale.ROOT));
        if (parts.matches()) {
            CellRange range = new CellRange(
                    column(parts.group(1)),
                    parts.group(2).isEmpty() ? 1 : Integer.parseInt(parts.group(2)),
                    column(parts.group(3)),
                    parts.group(4).isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(parts.group(4)));
            if (range.left <= range.right && range.top <= range.bottom) {
                return range;
            }
        }
        throw value.error(
                "expected a range of cells, but found " + Names.quote(value.text()),
                "Write its top left and its bottom right cell, as in A2:E5.");
    }

    /** The column that a study names by its place, as in "column 2" or "column B". */
    static OptionalInt place(String text) {
        Matcher place = PLACE.matcher(text.toUpperCase(Locale.ROOT));
        return !place.matches()
                ? OptionalInt.empty()
                : OptionalInt.of(
                        place.group(1) != null ? Integer.parseInt(place.group(1)) - 1 : column(place.group(2)));
    }

    private static int column(String letters) {
        return letters.chars().reduce(0, (number, letter) -> 26 * number + letter - 'A' + 1) - 1;
    }

    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** Fails at {@code place} if the range holds nothing. */
    Grid cut(Grid whole, Value place) {
        int margin = whole.origin().applyAsInt(0);
        int from = Math.max(0, left - margin);
        Grid.Builder part = new Grid.Builder(whole.name());
        for (DataTable.Row row : whole.rows()) {
            List<String> cells = row.cells();
            int to = Math.min(cells.size(), right - margin + 1);
            if (row.line() >= top && row.line() <= bottom && from < to) {
                place.context().hold(to - from, place);
                part.add(row.line(), cells.subList(from, to));
            }
        }
        if (part.isEmpty()) {
            throw place.error("these cells are empty", "");
        }
        return part.build(whole.style(), margin + from);
    }

    @Override
    public String toString() {
        return letters(left) + top + ":" + letters(right) + bottom;
    }
}
