package org.trophic.engine.study.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Heading;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Value;

/**
 * Brings a matrix into its plain form: one column of names, no empty columns, and names in the header where it has the rows'
 * numbers or codes, as Ecopath's has.
 */
final class MatrixLabels {
    private static final int SAMPLED_ROWS = 60;
    private static final Pattern NUMBER = Pattern.compile("X?(\\d++)(?:\\.0++)?");
    private static final Pattern LEADING_NUMBER = Pattern.compile("(\\d{1,4})[ .:)_-]++\\p{L}");

    private final DataTable table;
    private final List<Integer> text;
    private final Header header;
    private final List<DataTable.Row> body;
    private final List<Integer> labels = new ArrayList<>();
    private final List<Integer> values = new ArrayList<>();
    /** What the header has above the values. */
    private final List<String> references;

    private MatrixLabels(DataTable table, List<Integer> text) {
        this.table = table;
        this.text = text;
        List<DataTable.Row> rows = table.rows();
        int width = table.width();
        int top = IntStream.range(0, rows.size())
                .filter(row -> 2 * filledBeyondLabels(rows.get(row)) > width - text.get(0) - text.size())
                .findFirst()
                .orElse(0);
        header = new Header(table, rows.get(top));
        body = rows.subList(top + 1, rows.size());
        IntStream.range(0, width).forEach(column -> (isLabel(column) ? labels : values).add(column));
        references =
                values.stream().map(column -> key(header.row().cell(column))).toList();
    }

    static DataTable tidy(DataTable cells) {
        DataTable table = withoutSpareColumns(cells);
        List<Integer> text = textColumns(table);
        return text.isEmpty() ? table : new MatrixLabels(table, text).withOneLabel();
    }

    /** Without a header, an empty column may be that of a species which eats nothing. Then the square tells. */
    private static DataTable withoutSpareColumns(DataTable table) {
        int width = table.width();
        boolean mayBeSpecies = table.rows().stream().limit(SAMPLED_ROWS).noneMatch(row -> names(table, row) > 1)
                && width
                        <= table.rows().size()
                                + (names(table, table.rows().get(table.rows().size() - 1)) > 0 ? 1 : 0);
        boolean[] filled = new boolean[width];
        table.rows()
                .forEach(row -> IntStream.range(0, row.width())
                        .forEach(i -> filled[i] |= !row.cell(i).isEmpty()));
        List<Integer> kept = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            String place = table.place(column);
            if (table.keys().skips(place)) {
                skipped.add(place);
            } else if (filled[column] || mayBeSpecies) {
                kept.add(column);
            }
        }
        table.keys().note("columns skipped", skipped);
        return kept.size() == width ? table : table.select(kept);
    }

    private static long names(DataTable table, DataTable.Row row) {
        return row.cells().stream().filter(table::isName).count();
    }

    /** Judges by the rows with values, since titles and headers have words in any column. */
    private static List<Integer> textColumns(DataTable table) {
        int width = table.width();
        int[] names = new int[width];
        int[] values = new int[width];
        table.rows().stream()
                .limit(SAMPLED_ROWS)
                .filter(row -> row.cells().stream().anyMatch(table::isValue))
                .forEach(row -> IntStream.range(0, row.width())
                        .filter(column -> !table.isMissing(row.cell(column)))
                        .forEach(column -> (table.isName(row.cell(column)) ? names : values)[column]++));
        List<Integer> text = IntStream.range(0, width)
                .filter(column -> names[column] > Math.max(1, values[column]))
                .boxed()
                .toList();
        return text.stream()
                .filter(column -> column.equals(text.get(0)) || holdsWords(table, column))
                .toList();
    }

    /** A consumer whose cells are all codes, such as + or "2 g", must be refused, and not taken for a second column of labels. */
    private static boolean holdsWords(DataTable table, int column) {
        List<String> cells = table.rows().stream()
                .limit(SAMPLED_ROWS)
                .map(row -> row.cell(column))
                .filter(table::isName)
                .toList();
        return 2
                        * cells.stream()
                                .skip(1)
                                .filter(cell -> cell.length() > 1 && Character.isLetter(cell.charAt(0)))
                                .count()
                >= cells.size() - 1;
    }

    private long filledBeyondLabels(DataTable.Row row) {
        int first = text.get(0) > 2 ? 0 : text.get(0);
        return IntStream.range(first, row.width())
                .filter(column -> !row.cell(column).isEmpty() && Collections.binarySearch(text, column) < 0)
                .count();
    }

    /** Words, or the rows' numbers: those stand just before the words, or under a header such as id. */
    private boolean isLabel(int column) {
        return Collections.binarySearch(text, column) >= 0
                || (((column < text.get(0) && text.get(0) <= 2) || isHeadedAsId(column))
                        && isUnique(column)
                        && cells(column).allMatch(cell -> CellText.isWhole(key(cell)) || table.isName(cell)));
    }

    /** A species may have the code NO, but then it has a row too. */
    private boolean isHeadedAsId(int column) {
        String heading = header.row().cell(column);
        return Column.ID.fits(heading) && cells(text.get(0)).noneMatch(heading::equals);
    }

    private Stream<String> cells(int column) {
        return body.stream().map(row -> row.cell(column)).filter(cell -> !CellText.isMissing(cell));
    }

    private boolean isUnique(int column) {
        return cells(column).distinct().count() == cells(column).count();
    }

    private DataTable withOneLabel() {
        int name = nameColumn();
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
        table.keys()
                .place()
                .note("the names are those in " + Names.quote(header.describe(name))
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

    /** A title or a sum may have its label in any of the columns. */
    private String label(DataTable.Row row, int name) {
        return Stream.concat(Stream.of(name), labels.stream())
                .map(row::cell)
                .filter(table::isName)
                .findFirst()
                .orElse(row.cell(name));
    }

    private int nameColumn() {
        Value named = table.keys().named(Column.NAME).orElse(null);
        if (named != null) {
            int column = header.get(named);
            if (!labels.contains(column)) {
                throw named.error("this column holds values, not names", "");
            }
            return column;
        }
        List<Integer> unique = text.stream().filter(this::isUnique).toList();
        // Codes may fit the header best, but a node table and the results want the names.
        return (unique.isEmpty() ? text : unique)
                .stream()
                        .min(Comparator.<Integer, Boolean>comparing(
                                        column -> Column.ID.fits(header.row().cell(column)))
                                .thenComparing(column -> -matches(byCell(column, column)))
                                .thenComparing(
                                        column -> Column.NAME.rank(header.row().cell(column))))
                        .orElseThrow();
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
