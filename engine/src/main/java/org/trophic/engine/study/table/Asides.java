package org.trophic.engine.study.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trophic.engine.study.table.DataTable.Row;
import org.trophic.engine.study.text.Heading;

/** Knows the rows below a header that are no data: comments, units, footnotes, and the header again. */
final class Asides {
    private static final Pattern MARK = Pattern.compile("#++(?: |$)");

    /** The USGS gives each column's width and type in the place of its unit, as in 15s. */
    private static final Pattern FORMAT = Pattern.compile("\\d++[sdn]");

    private static final int SAMPLED_ROWS = 50;

    private Asides() {}

    static TableLayout takeOut(TableLayout all) {
        DataTable table = all.table();
        List<String> header = all.header().row().cells();
        // Tables that were joined end to end repeat their header.
        TableLayout rest = all.with(all.rows().stream()
                .filter(row -> !row.cells().equals(header) || (table.keys().tidies() && table.hasValues(row)))
                .toList());
        if (!table.keys().tidies()) {
            return rest;
        }
        rest = rest.without(
                "comments, ignored", row -> isMarked(row) && !table.keys().keeps(row.cell(0)));
        List<Row> rows = rest.rows();
        if (rows.size() < 2) {
            return rest;
        }
        int units =
                all.isHeaded() && givesUnits(table, header, rows) ? rows.get(0).line() : -1;
        int footnotes = firstFootnote(table, rows);
        return rest.without("units, which are not converted", row -> row.line() == units)
                .without("rows below the table, ignored", row -> row.line() >= footnotes);
    }

    /** Whether the row starts as a comment does. It may be the header all the same, as NumPy writes it. */
    static boolean isMarked(Row row) {
        return row.cell(0).startsWith("#") && MARK.matcher(row.cell(0)).lookingAt();
    }

    /** A lone # heads the numbers of the rows, and stays. */
    static Row unmarked(Row header) {
        if (!header.cell(0).matches("#++ ?+[^#]++")) {
            return header;
        }
        List<String> cells = new ArrayList<>(header.cells());
        cells.set(0, unmarked(cells.get(0)));
        return new Row(header.line(), cells);
    }

    static String unmarked(String cell) {
        return cell.replaceFirst("^#++ ?+(?=.)", "");
    }

    /** The first row has a word or a dash above numbers, and either all its words are units, or it has no name. */
    private static boolean givesUnits(DataTable table, List<String> header, List<Row> rows) {
        Row first = rows.get(0);
        // In a matrix it may be the row of a species without links.
        boolean ofAMatrix = first.cell(0).equals("-")
                ? rows.size() == header.size()
                : !first.cell(0).isEmpty() && header.contains(first.cell(0));
        if (ofAMatrix || first.cells().stream().anyMatch(table::isNumber)) {
            return false;
        }
        List<Boolean> aboveNumbers = IntStream.range(0, first.width())
                .filter(column ->
                        table.isName(first.cell(column)) || first.cell(column).equals("-"))
                .mapToObj(column -> holdsNumbers(table, rows.subList(1, rows.size()), column))
                .toList();
        boolean nameless = first.cell(0).isEmpty()
                && rows.stream().skip(1).noneMatch(row -> row.cell(0).isEmpty());
        return aboveNumbers.contains(true) && (areUnits(first) || (nameless && !aboveNumbers.contains(false)));
    }

    private static boolean holdsNumbers(DataTable table, List<Row> rows, int column) {
        List<String> cells =
                rows.stream().limit(SAMPLED_ROWS).map(row -> row.cell(column)).toList();
        return cells.stream().filter(table::isNumber).count()
                > cells.stream().filter(table::isName).count();
    }

    /** A single letter in the first place names a species or a patch as often. */
    private static boolean areUnits(Row row) {
        List<String> words = row.cells().stream()
                .filter(cell -> !cell.isEmpty() && !cell.equals("-"))
                .toList();
        if (Heading.of(row.cell(0)).core().matches("units?") || words.stream().allMatch(FORMAT.asMatchPredicate())) {
            return true;
        }
        return words.stream().allMatch(Heading::isUnit)
                && !(words.size() == 1 && row.cell(0).matches("\\p{L}"));
    }

    /** The line from which only sentences follow, set off from a table of several columns by an empty line. */
    private static int firstFootnote(DataTable table, List<Row> rows) {
        int first = rows.size();
        while (first > 1
                && rows.get(first - 1).filled() == 1
                && table.isName(rows.get(first - 1).firstFilled())) {
            first--;
        }
        return IntStream.range(first, rows.size())
                .filter(row -> rows.get(0).filled() > 1
                        && rows.get(row).line() > rows.get(row - 1).line() + 1
                        && rows.get(1).line() == rows.get(0).line() + 1
                        && rows.get(row).firstFilled().matches(".*(?:: | \\S++ ).*"))
                .map(row -> rows.get(row).line())
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }
}
