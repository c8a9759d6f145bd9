package org.trophic.engine.study.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;

/** The cells of a data file, and what each stands for: a name, a number, a gap or the mark of a link. */
public final class DataTable {
    /** As in Excel. Some guesses compare every column with every other. */
    static final int MAX_COLUMNS = 16_384;
    /** Short rows count as if they were as long as the longest. */
    private static final int MAX_AREA = 2 * Limits.CELLS;

    private static final Set<String> PRESENT = Set.of("true", "yes", "x", "tr", "tr.", "trace");
    private static final Set<String> ABSENT = Set.of("false", "no", "-", "–", "—");
    private static final Pattern TRACE = Pattern.compile("[<≤] ?+[\\d.,]++(?:[eE]-\\d++)? ?+%?");

    /** {@code line} is the line of a text file or the row of a sheet, from 1. */
    public record Row(int line, List<String> cells) {
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        /** The number of cells up to the last that is not blank. */
        public int width() {
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).isEmpty()) {
                width--;
            }
            return width;
        }

        public int filled() {
            return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        String firstFilled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
        }

        /** With a blank cell before the others. */
        Row shifted() {
            return new Row(line, Stream.concat(Stream.of(""), cells.stream()).toList());
        }
    }

    private final FileKeys keys;
    private final Grid grid;
    private final int width;
    private final DecimalMark mark;

    DataTable(FileKeys keys, Grid grid) {
        this.keys = keys;
        this.grid = grid;
        width = grid.rows().stream().mapToInt(Row::width).max().orElse(0);
        if (keys.tidies() && (width > MAX_COLUMNS || (long) width * grid.rows().size() > MAX_AREA)) {
            throw new StudyException(
                    grid.name(),
                    0,
                    "",
                    "the table has more than the limit of " + Numbers.count(MAX_COLUMNS) + " columns, or of "
                            + Numbers.count(MAX_AREA) + " cells with its gaps",
                    "");
        }
        mark = DecimalMark.of(grid, keys);
    }

    public FileKeys keys() {
        return keys;
    }

    public List<Row> rows() {
        return grid.rows();
    }

    public int width() {
        return width;
    }

    Grid.Style style() {
        return grid.style();
    }

    /** The column's place in the file, from 0. */
    public int origin(int column) {
        return grid.origin().applyAsInt(column);
    }

    /** Such as "column 2", which is also how a study may name it. */
    public String place(int column) {
        return "column " + (origin(column) + 1);
    }

    /** The same file with other rows, whose cells come from these {@code columns} of this table. */
    public DataTable with(List<Row> rows, List<Integer> columns) {
        return new DataTable(keys, grid.with(rows, i -> origin(i < columns.size() ? columns.get(i) : i)));
    }

    /** Only these columns, in this order. */
    DataTable select(List<Integer> columns) {
        return with(
                rows().stream()
                        .map(row -> new Row(
                                row.line, columns.stream().map(row::cell).toList()))
                        .filter(row -> row.filled() > 0)
                        .toList(),
                columns);
    }

    DataTable without(Predicate<Row> skipped) {
        List<Row> rest = rows().stream().filter(skipped.negate()).toList();
        if (rest.isEmpty()) {
            throw keys.place().error("every row is skipped", "");
        }
        noteRows("rows skipped", rows().stream().filter(skipped).toList());
        return new DataTable(keys, grid.with(rest, grid.origin()));
    }

    public void note(String note) {
        keys.place().note(note);
    }

    public void warn(String warning) {
        keys.place().warn(warning);
    }

    /** Counts numbers against the study's limit. */
    public void hold(long numbers) {
        keys.place().context().hold(numbers, keys.place());
    }

    public void noteRows(String what, List<Row> rows) {
        keys.note(
                what,
                rows.stream()
                        .map(row -> "row " + row.line + ", " + row.firstFilled())
                        .toList());
    }

    public boolean isMissing(String cell) {
        Double code = keys.codes().meaning(cell);
        return code == null ? CellText.isMissing(cell) : code.isNaN();
    }

    /** Whether it is a number in any form, or a code for one. */
    public boolean isNumber(String cell) {
        Double code = keys.codes().meaning(cell);
        return code == null ? mark.isNumeral(cell) : Double.isFinite(code);
    }

    /** Whether it marks a link without giving its size, as TRUE, x and {@code <0.01} do. */
    public boolean marksLink(String cell) {
        Double code = keys.codes().meaning(cell);
        return code != null
                ? code == Codes.LINK
                : !startsWithDigit(cell)
                        && (PRESENT.contains(cell.toLowerCase(Locale.ROOT))
                                || TRACE.matcher(cell).matches());
    }

    /** Whether it is 0, or says no in another way. */
    public boolean isZero(String cell) {
        Double code = keys.codes().meaning(cell);
        return code != null ? code == 0 : mark.parse(cell, true) == 0 || ABSENT.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Whether the study gives it the meaning {@code none}, which among distances is not 0. */
    public boolean isNone(String cell) {
        return keys.codes().isNone(cell);
    }

    boolean hasValues(Row row) {
        return row.cells.stream().anyMatch(this::isValue);
    }

    /** Whether most of the row is words, apart from its first cell. */
    boolean isWords(Row row) {
        List<String> cells = row.cells.subList(Math.min(1, row.width() - 1), row.width());
        return cells.stream().filter(this::isName).count() * 2 > cells.size();
    }

    /** Whether it is neither a gap nor a name. */
    public boolean isValue(String cell) {
        return !isMissing(cell) && !isName(cell);
    }

    /** Whether it is neither a gap nor a value. A lone x or NO is a name, since a species may have that code. */
    public boolean isName(String cell) {
        if (CellText.isWhole(cell) || !CellText.isText(cell) || isTruthValue(cell) || Workbooks.isUncalculated(cell)) {
            return false;
        }
        if (!keys.tidies()) {
            return true;
        }
        if (cell.equals("Inf") || cell.equals("inf")) {
            return false;
        }
        if (isMarkWord(cell)) {
            return !grid.marks().contains(cell.toLowerCase(Locale.ROOT));
        }
        return keys.codes().meaning(cell) == null && !isNumber(cell) && !isZero(cell) && !marksLink(cell);
    }

    static boolean startsWithDigit(String cell) {
        return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
    }

    static boolean isMarkWord(String cell) {
        if (cell.isEmpty() || !Character.isLetter(cell.charAt(0))) {
            return false;
        }
        String word = cell.toLowerCase(Locale.ROOT);
        return PRESENT.contains(word) || ABSENT.contains(word);
    }

    private static boolean isTruthValue(String cell) {
        return cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false");
    }

    /** NaN unless the cell is one clear number. */
    public double parse(String cell) {
        Double code = keys.codes().meaning(cell);
        return code != null ? code : mark.parse(cell, false);
    }

    /** Whether it is a workbook's formula that has no value. */
    public static boolean isUncalculated(String cell) {
        return Workbooks.isUncalculated(cell);
    }

    void requireCalculated(Row row) {
        IntStream.range(0, row.width()).forEach(column -> requireCalculated(row, column));
    }

    void requireCalculated(Row row, int column) {
        Workbooks.requireCalculated(row.cell(column), grid.name(), row.line, origin(column));
    }

    public double number(Row row, int column, Bounds bounds) {
        String cell = row.cell(column);
        Double code = keys.codes().meaning(cell);
        double number = code != null ? code : mark.parse(cell, bounds.least() >= 0);
        boolean doubtful = code == null && mark.isDoubtful(cell);
        if (bounds.allow(number)) {
            if (doubtful && mark.basis() != DecimalMark.Basis.STATED) {
                note("a " + (mark.mark() == '.' ? "comma" : "point")
                        + " before three digits is read as a thousands mark, since the file writes decimals with a "
                        + (mark.mark() == '.' ? "point" : "comma"));
            }
            return number;
        }
        requireCalculated(row, column);
        String place = place(column) + ": ";
        if (doubtful && Double.isNaN(number)) {
            throw error(
                    row,
                    place + Names.quote(cell) + " could have decimals or thousands",
                    "Say which mark the decimals have, point or comma, as in " + keys.with("decimal: point") + ".");
        }
        throw error(
                row,
                place + "expected " + bounds.description() + ", but found "
                        + (cell.isEmpty() ? "nothing" : Names.quote(cell)),
                remedy(cell));
    }

    private String remedy(String cell) {
        if (isMissing(cell)) {
            return "A missing value is not taken for 0: fill it in.";
        }
        if (Numbers.parse(cell) >= 0 && !marksLink(cell)) {
            return "";
        }
        return marksLink(cell)
                ? "Say what number it stands for, as in " + keys.with("codes: {" + Names.forYaml(cell) + ": 0.001}")
                        + "."
                : "If it is a code, say what it means (link, none, missing or a number), as in "
                        + keys.with("codes: {" + Names.forYaml(cell) + ": none}") + ".";
    }

    public StudyException error(Row row, String problem, String suggestion) {
        return new StudyException(grid.name(), row.line, "", problem, suggestion);
    }
}
