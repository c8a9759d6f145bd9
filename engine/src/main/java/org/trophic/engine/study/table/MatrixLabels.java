package org.trophic.engine.study.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Heading;
import org.trophic.engine.study.text.Names;

/**
 * Brings a matrix into its plain form: one column of names, no empty columns, and names in the header where it has the rows'
 * numbers or codes, as Ecopath's has.
 */
final class MatrixLabels {
    /** So many columns of numbers may stand before the names. */
    private static final int MAX_NUMBERINGS = 2;

    private static final Pattern NUMBER = Pattern.compile("X?(\\d++)(?:\\.0++)?");
    private static final Pattern LEADING_NUMBER = Pattern.compile("(\\d{1,4})[ .:)_-]++\\p{L}");

    private final DataTable table;
    private final List<Integer> text;
    private final Header header;
    private final List<DataTable.Row> body;
    /** The column that the study gives for the names, if it does. */
    private final int named;

    private final List<Integer> labels = new ArrayList<>();
    private final List<Integer> values = new ArrayList<>();
    /** What the header has above the values. */
    private final List<String> references;

    private MatrixLabels(DataTable table, List<Integer> text) {
        this.table = table;
        this.text = text;
        List<DataTable.Row> rows = table.rows();
        int width = table.width();
        int top = new TableStart(table).byShape();
        header = new Header(table, rows.get(top));
        body = rows.subList(top + 1, rows.size());
        Set<String> rowNames = cells(text.get(0)).collect(Collectors.toSet());
        named = table.keys().named(Column.NAME).map(header::get).orElse(Header.ABSENT);
        IntStream.range(0, width)
                .forEach(column -> (column == named || isLabel(column, rowNames) ? labels : values).add(column));
        references =
                values.stream().map(column -> key(header.row().cell(column))).toList();
    }

    static DataTable tidy(DataTable cells) {
        DataTable table = MatrixColumns.withoutSpare(cells);
        List<Integer> text = MatrixColumns.text(table);
        return text.isEmpty() ? table : new MatrixLabels(table, text).withOneLabel();
    }

    /** Words, or the rows' numbers: those stand just before the words, or under a header such as id. */
    private boolean isLabel(int column, Set<String> rowNames) {
        String heading = header.row().cell(column);
        // A column that has a row too is a species, even if it is called NO or holds words.
        if (column > text.get(0) && rowNames.contains(heading)) {
            return false;
        }
        boolean leads = column < text.get(0) && text.get(0) <= MAX_NUMBERINGS;
        return isText(column)
                || ((leads || Column.ID.fits(heading))
                        && isUnique(column)
                        && cells(column).allMatch(cell -> CellText.isWhole(key(cell)) || table.isName(cell)));
    }

    private boolean isText(int column) {
        return Collections.binarySearch(text, column) >= 0;
    }

    private Stream<String> cells(int column) {
        return body.stream().map(row -> row.cell(column)).filter(cell -> !CellText.isMissing(cell));
    }

    private boolean isUnique(int column) {
        return cells(column).distinct().count() == cells(column).count();
    }

    private DataTable withOneLabel() {
        int name = named == Header.ABSENT ? guessNameColumn() : named;
        Map<String, String> names = keys(name).stream()
                .max(Comparator.comparingLong(this::matches))
                .filter(keyed -> matches(keyed) > matches(byCell(name, name)))
                .orElse(Map.of());
        if (labels.equals(List.of(0)) && names.isEmpty()) {
            return table;
        }
        List<String> others = labels.stream()
                .filter(column -> column != name)
                .map(header::describe)
                .toList();
        // They are left out anyway, so a study that skips them has not misspelt them.
        others.forEach(table.keys()::skips);
        table.note("the names are those in " + Names.quote(header.describe(name))
                + (names.isEmpty() ? "" : ", and the header gives the rows' numbers or codes"));
        table.keys().note("other columns of labels, ignored", others);
        List<DataTable.Row> rows = new ArrayList<>();
        for (DataTable.Row row : table.rows()) {
            boolean isHeader = row.line() == header.row().line();
            Stream<String> cells =
                    values.stream().map(row::cell).map(cell -> isHeader ? translated(cell, names) : cell);
            rows.add(new DataTable.Row(
                    row.line(),
                    Stream.concat(Stream.of(label(row, name)), cells).toList()));
        }
        rows.removeIf(row -> row.filled() == 0);
        return table.with(rows, Stream.concat(Stream.of(name), values.stream()).toList());
    }

    private String translated(String cell, Map<String, String> names) {
        if (!names.isEmpty() && CellText.isWhole(key(cell)) && !names.containsKey(key(cell))) {
            throw table.error(
                    header.row(),
                    "a column is headed " + Names.quote(cell) + ", but no row has that number",
                    "Add its row, or put its name into the header.");
        }
        return names.getOrDefault(key(cell), cell);
    }

    /** R writes the header 2 as X2, and pandas writes 2.0 in a column with gaps. */
    private static String key(String cell) {
        Matcher number = NUMBER.matcher(cell);
        return number.matches() ? number.group(1) : cell;
    }

    /** A title may stand in any column of labels, and the label of a sum among the numbers. */
    private String label(DataTable.Row row, int name) {
        if (!row.cell(name).isEmpty()) {
            return row.cell(name);
        }
        return labels.stream()
                .filter(column -> row.line() <= header.row().line() || !isText(column))
                .map(row::cell)
                .filter(table::isName)
                .findFirst()
                .orElse("");
    }

    private int guessNameColumn() {
        // Codes may fit the header best, but a node table and the results want the names.
        Comparator<Integer> best = Comparator.<Integer, Boolean>comparing(column -> !isUnique(column))
                .thenComparing(column -> Column.ID.fits(header.row().cell(column)))
                .thenComparing(column -> -matches(byCell(column, column)))
                .thenComparing(column -> Column.NAME.rank(header.row().cell(column)));
        return labels.stream().filter(this::isText).min(best).orElseThrow();
    }

    /** Each way in which the header might refer to the rows, as their names by what it would hold. */
    private List<Map<String, String>> keys(int name) {
        List<Map<String, String>> keys = new ArrayList<>();
        labels.stream()
                .filter(column -> !table.isNumber(header.row().cell(column)) && isUnique(column))
                .forEach(column -> keys.add(byCell(column, name)));
        String corner = header.row().cell(name);
        if (labels.size() == 1 && leadingNumber(corner).isEmpty()) {
            keys.add(namesBy(row -> leadingNumber(row.cell(name)), name));
            // Without such a corner, a row of whole numbers might be values.
            Heading heading = Heading.of(corner);
            if (heading.hasAny(List.of("prey"))
                    && (heading.hasAny(List.of("predator", "predators")) || body.size() + 1 != values.size())) {
                Map<String, String> byPlace = new HashMap<>();
                body.forEach(row -> byPlace.put(Integer.toString(byPlace.size() + 1), row.cell(name)));
                keys.add(byPlace);
            }
        }
        return keys;
    }

    private static String leadingNumber(String label) {
        Matcher number = LEADING_NUMBER.matcher(label);
        return number.lookingAt() ? number.group(1) : "";
    }

    private Map<String, String> byCell(int column, int name) {
        return namesBy(row -> key(row.cell(column)), name);
    }

    private Map<String, String> namesBy(Function<DataTable.Row, String> reference, int name) {
        Map<String, String> names = new HashMap<>();
        body.forEach(row -> names.put(reference.apply(row), label(row, name)));
        names.remove("");
        return names;
    }

    private long matches(Map<String, String> names) {
        return references.stream().filter(names::containsKey).count();
    }
}
