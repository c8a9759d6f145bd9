package org.trophic.engine.study.table;

import static org.trophic.engine.study.table.Header.ABSENT;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Heading;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Value;

/** A table with a header, read by its columns. It remembers which of them were taken, and for what. */
public final class ColumnTable {
    private static final int MAX_SUGGESTED = 2_000;

    private final TableLayout layout;
    private final Header header;
    private final DataTable table;
    private final List<DataTable.Row> rows;
    private final Map<Integer, String> taken = new TreeMap<>();

    ColumnTable(TableLayout layout) {
        this(layout, layout.rows());
    }

    private ColumnTable(TableLayout layout, List<DataTable.Row> rows) {
        this.layout = layout;
        this.rows = rows;
        header = layout.header();
        table = header.table();
    }

    public DataTable table() {
        return table;
    }

    public Header header() {
        return header;
    }

    public List<DataTable.Row> rows() {
        return rows;
    }

    public Stream<String> cells(int column) {
        return rows.stream().map(row -> row.cell(column));
    }

    /** The columns that hold anything, and that the study does not skip. */
    public IntStream columns() {
        return IntStream.range(0, header.row().cells().size()).filter(this::isUsable);
    }

    private boolean isUsable(int column) {
        return !header.isSkipped(column) && !cells(column).allMatch(table::isMissing);
    }

    /** Only the rows that the study's {@code where} asks for. */
    public ColumnTable chosenRows() {
        ColumnTable chosen = this;
        for (Map.Entry<String, Value> condition : table.keys().where().entrySet()) {
            int column = header.exact(CellText.clean(condition.getKey()));
            if (column != ABSENT) {
                chosen = chosen.where(column, condition.getValue());
            }
        }
        return chosen;
    }

    private ColumnTable where(int column, Value wanted) {
        table.keys().use(wanted);
        Set<String> present = cells(column).map(FileKeys::plain).collect(Collectors.toSet());
        Set<String> values = wanted.items().stream()
                .map(value -> {
                    if (!present.contains(FileKeys.plain(value.text()))) {
                        throw value.error(
                                "no row has " + Names.quote(value.text()) + " in this column",
                                Names.suggest(
                                        value.text(),
                                        cells(column)
                                                .distinct()
                                                .limit(MAX_SUGGESTED)
                                                .map(Names::shorten)
                                                .toList()));
                    }
                    return FileKeys.plain(value.text());
                })
                .collect(Collectors.toSet());
        ColumnTable chosen = only(row -> values.contains(FileKeys.plain(row.cell(column))));
        wanted.note(chosen.rows.size() + " of " + rows.size() + " rows are read");
        chosen.take(column, "choice of rows");
        return chosen;
    }

    /** Only the rows that pass. */
    public ColumnTable only(Predicate<DataTable.Row> kept) {
        ColumnTable rest = new ColumnTable(layout, rows.stream().filter(kept).toList());
        rest.taken.putAll(taken);
        return rest;
    }

    /** Whether the study leaves out rows above the last, so that the others have moved up. */
    public boolean skipsRows() {
        return !rows.equals(layout.rows().subList(0, rows.size()))
                || IntStream.range(
                                header.row().line() + 1,
                                rows.get(rows.size() - 1).line())
                        .anyMatch(line -> table.keys().skips("row " + line));
    }

    /** For a table without a header, whose columns are known by their order. */
    public ColumnTable headedBy(String... headers) {
        Header given = new Header(table, new DataTable.Row(0, List.of(headers)));
        return new ColumnTable(new TableLayout(given, layout.asides(), rows));
    }

    /** Whether the column needs no guess: the study names it, or it has one of its exact headers. */
    public boolean isCertainOf(Column wanted) {
        return header.isCertainOf(wanted);
    }

    /** Every column that its header suggests, the best first. */
    public List<Integer> guesses(Column wanted) {
        return !table.keys().tidies()
                ? List.of()
                : wanted.candidates(header.row().cells()).stream()
                        .filter(this::isUsable)
                        .filter(column -> !wanted.numeric() || cells(column).anyMatch(this::mightBeNumber))
                        .toList();
    }

    /** So that "8 g" is refused where it is read, and not passed over. */
    private boolean mightBeNumber(String cell) {
        return !table.isMissing(cell)
                && (!table.isName(cell) || DataTable.startsWithDigit(cell) || DataTable.isMarkWord(cell));
    }

    /** The column that the study names, else that with an exact header, else the best guess; or {@link Header#ABSENT}. */
    public int find(Column wanted) {
        Value named = table.keys().named(wanted).orElse(null);
        if (named != null) {
            return header.get(named);
        }
        int exact = header.exact(wanted);
        if (exact != ABSENT && (wanted.numeric() ? isUsable(exact) : !header.isSkipped(exact))) {
            return exact;
        }
        List<Integer> guesses = guesses(wanted);
        if (guesses.size() > 1 && rank(wanted, guesses.get(0)) == rank(wanted, guesses.get(1))) {
            String first = header.describe(guesses.get(0));
            throw table.error(
                    header.row(),
                    "both " + Names.quote(first) + " and " + Names.quote(header.describe(guesses.get(1)))
                            + " could be the " + wanted.key(),
                    "Name one, as in " + naming(wanted, guesses.get(0)) + ".");
        }
        return guesses.isEmpty() ? ABSENT : guesses.get(0);
    }

    private int rank(Column wanted, int column) {
        return wanted.rank(header.row().cell(column));
    }

    /** How the study would name a column. */
    public String naming(Column wanted, int column) {
        return table.keys().with("columns: {" + wanted.key() + ": " + Names.forYaml(header.describe(column)) + "}");
    }

    /** As {@link #find}, for a column that is then used. */
    public int take(Column wanted) {
        return take(find(wanted), wanted.key());
    }

    public int take(int column, String purpose) {
        if (column != ABSENT) {
            rows.forEach(row -> table.requireCalculated(row, column));
            taken.putIfAbsent(column, purpose);
        }
        return column;
    }

    public boolean isTaken(int column) {
        return taken.containsKey(column);
    }

    public String name(DataTable.Row row, int column) {
        if (CellText.isMissing(row.cell(column))) {
            throw table.error(
                    row,
                    "the " + header.describe(column) + " is missing",
                    "Fill it in, or leave the row out with " + table.keys().with("skip: [row " + row.line() + "]")
                            + ".");
        }
        return row.cell(column);
    }

    /** Nothing is converted, so a column that gives each row its unit must give all the same. */
    private void warnOfMixedUnits() {
        for (int column : untaken().toArray()) {
            Heading heading = Heading.of(header.row().cell(column));
            boolean ofDatums = heading.hasAny(List.of("datum"));
            if (!ofDatums && !heading.hasAny(List.of("unit", "units", "uom"))) {
                continue;
            }
            List<String> values = distinctValues(column);
            if (values.size() > 1
                    && (ofDatums || values.stream().allMatch(Heading::isUnit))
                    && taken.keySet().stream().anyMatch(read -> cells(read).anyMatch(table::isNumber))) {
                table.warn(
                        Names.quote(header.describe(column)) + " differs between the rows " + Names.counted(values, 5)
                                + ", but nothing is converted. Convert the numbers, or if it is about none that is read, write "
                                + skipping(column));
            }
        }
    }

    /** Without the gaps. */
    public List<String> distinctValues(int column) {
        return cells(column).filter(cell -> !table.isMissing(cell)).distinct().toList();
    }

    /** The columns that hold anything, and that are neither skipped nor used so far. */
    public IntStream untaken() {
        return columns().filter(column -> !isTaken(column));
    }

    /** How the study would leave a column out. */
    public String skipping(int column) {
        return table.keys().with("skip: [" + Names.forYaml(header.describe(column)) + "]");
    }

    /** Tells the author which rows are no data. */
    public void reportRows() {
        layout.report();
    }

    /** Tells the author what was taken for what, and what was not. */
    public void report() {
        reportRows();
        warnOfMixedUnits();
        table.keys()
                .note(
                        "columns read",
                        taken.entrySet().stream()
                                .map(use -> Names.quote(header.describe(use.getKey())) + " as " + use.getValue())
                                .toList());
        table.keys()
                .note(
                        "columns ignored",
                        IntStream.range(0, header.row().cells().size())
                                .filter(column -> !isTaken(column)
                                        && (isUsable(column)
                                                || !header.row().cell(column).isEmpty()))
                                .mapToObj(header::describe)
                                .toList());
    }
}
