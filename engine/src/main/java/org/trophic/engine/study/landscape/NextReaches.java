package org.trophic.engine.study.landscape;

import static org.trophic.engine.study.table.Header.ABSENT;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.DataTable.Row;
import org.trophic.engine.study.text.Heading;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;

/** Finds the patches into which each row of a table of reaches flows, in whichever form the table gives its {@link RiverCourse}. */
final class NextReaches {
    /** In NHDPlus, the divergence of the lesser arm below a fork. */
    private static final int MINOR = 2;

    private final ColumnTable columns;
    private final DataTable table;
    private final RiverCourse course;
    private final Patches patches;

    /** The patch of each row. */
    private final ToIntFunction<Row> own;

    NextReaches(ColumnTable columns, RiverCourse course, Patches patches, ToIntFunction<Row> own) {
        this.columns = columns;
        this.course = course;
        this.patches = patches;
        this.own = own;
        table = columns.table();
    }

    /** Knows the rows that lead nowhere: by a gap, or by a 0 or -1 that names no reach. */
    static Predicate<Row> outlets(ColumnTable columns, int reach, int downstream, Patches known) {
        DataTable table = columns.table();
        Set<String> reaches = spellings(columns, reach);
        return row -> {
            String next = row.cell(downstream);
            return table.isMissing(next)
                    || ((table.isZero(next) || Numbers.parse(next) == -1)
                            && !known.isLabel(next)
                            && !reaches.contains(Patches.spelling(next)));
        };
    }

    private static Set<String> spellings(ColumnTable columns, int column) {
        return column == ABSENT
                ? Set.of()
                : columns.cells(column).distinct().map(Patches::spelling).collect(Collectors.toSet());
    }

    /** None for an outlet. {@code name} is the column of the reaches' own names, if they have one. */
    Function<Row, List<Integer>> find(int name) {
        if (course.inlet() != ABSENT) {
            return byInlets();
        }
        columns.take(course.outlet(), "the next reach downstream");
        Predicate<Row> isOutlet = outlets(columns, name, course.outlet(), patches);
        boolean byRow = givesRowNumbers(
                name, columns.rows().stream().filter(isOutlet.negate()).toList());
        return row -> {
            int next = isOutlet.test(row) ? own.applyAsInt(row) : next(row, byRow);
            // Some programs let an outlet flow into itself.
            return next == own.applyAsInt(row) ? List.of() : List.of(next);
        };
    }

    private boolean givesRowNumbers(int name, List<Row> flowing) {
        Set<String> reaches = spellings(columns, name);
        List<String> cells =
                flowing.stream().map(row -> row.cell(course.outlet())).toList();
        boolean byRow = !cells.isEmpty()
                && cells.stream().allMatch(cell -> rowOf(cell) != null)
                && (Heading.of(header(course.outlet())).hasAny(PatchColumns.OF_A_ROW)
                        || cells.stream()
                                .noneMatch(cell -> patches.isLabel(cell) || reaches.contains(Patches.spelling(cell))));
        if (byRow) {
            checkRowNumbers();
            table.note("the numbers under " + Names.quote(header(course.outlet()))
                    + " are read as those of the rows, from 1");
        }
        return byRow;
    }

    private void checkRowNumbers() {
        Set<Double> marks = columns.cells(course.outlet())
                .map(cell -> table.isMissing(cell) ? -1 : table.parse(cell))
                .collect(Collectors.toSet());
        String doubt = columns.skipsRows()
                ? "some rows are left out, so it is unclear which ones they count"
                : marks.contains(0.0) && marks.contains(-1.0)
                        ? "0 could be the first row, or the mark of an outlet"
                        : "";
        if (!doubt.isEmpty()) {
            throw table.error(
                    columns.header().row(),
                    Names.quote(header(course.outlet())) + " holds numbers of rows, but " + doubt,
                    "Add a column 'id' with the number of each row.");
        }
    }

    private @Nullable Row rowOf(String number) {
        double place = table.parse(number);
        return place >= 1 && place <= columns.rows().size() && place % 1 == 0
                ? columns.rows().get((int) place - 1)
                : null;
    }

    private int next(Row row, boolean byRow) {
        String cell = row.cell(course.outlet());
        int next = byRow ? own.applyAsInt(Objects.requireNonNull(rowOf(cell))) : patches.indexOf(cell);
        if (next == Patches.NONE) {
            throw table.error(
                    row,
                    "the reach " + Names.quote(patches.label(own.applyAsInt(row))) + " flows to " + Names.quote(cell)
                            + ", which is not among the patches",
                    "Correct it, or add that reach. If the river leaves the landscape here, empty the cell or write "
                            + table.keys().with("codes: {" + Names.forYaml(cell) + ": missing}") + ".");
        }
        return next;
    }

    /** The last reach ends at a node or a number that no row starts with, so there that is no mistake. */
    private Function<Row, List<Integer>> byInlets() {
        columns.take(course.inlet(), "where a reach starts");
        columns.take(course.outlet(), "where it flows to");
        Map<String, List<Row>> starting = columns.rows().stream()
                .collect(Collectors.groupingBy(row -> Patches.spelling(columns.name(row, course.inlet()))));
        if (PatchColumns.SEQUENCE.fits(header(course.inlet()))) {
            starting.values().stream()
                    .filter(rows -> rows.size() > 1)
                    .findFirst()
                    .ifPresent(this::refuseShared);
        }
        Predicate<Row> isMinor = minor();
        return row -> {
            List<Row> below = starting.getOrDefault(Patches.spelling(row.cell(course.outlet())), List.of());
            boolean hasMain = !below.stream().allMatch(isMinor);
            return below.stream()
                    .filter(next -> !hasMain || !isMinor.test(next))
                    .map(own::applyAsInt)
                    .toList();
        };
    }

    private void refuseShared(List<Row> rows) {
        throw table.error(
                rows.get(1),
                Names.quote(header(course.inlet())) + " is "
                        + Names.quote(rows.get(1).cell(course.inlet())) + " here and in row "
                        + rows.get(0).line(),
                "Each reach has a number of its own. If a spreadsheet has rounded them, export the table again.");
    }

    /** Knows the lesser arms below forks, where the table marks them. */
    Predicate<Row> minor() {
        List<Integer> divergence = columns.guesses(PatchColumns.DIVERGENCE);
        List<Integer> sequence = columns.guesses(PatchColumns.SEQUENCE);
        if (!divergence.isEmpty()) {
            int column = columns.take(divergence.get(0), "the mark of minor branches");
            return row ->
                    table.parse(row.cell(column)) == MINOR || row.cell(column).equalsIgnoreCase("minor");
        }
        Set<String> minor = columns.guesses(PatchColumns.MINOR_IN_SEQUENCE).stream()
                .flatMap(columns::cells)
                .map(Patches::spelling)
                .collect(Collectors.toSet());
        return row -> sequence.stream().anyMatch(column -> minor.contains(Patches.spelling(row.cell(column))));
    }

    private String header(int column) {
        return columns.header().describe(column);
    }
}
