package org.trophic.engine.study.web;

import static org.trophic.engine.study.table.Header.ABSENT;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.engine.study.table.Column;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;

/** Tells which rows of a list are links. A matrix that was melted into a list has a row for every pair, with 0 for no link. */
public final class LinkMarks {
    private final ColumnTable columns;
    private final DataTable table;
    /** Whether every resource is paired with every consumer. */
    private final boolean melted;
    /** Whether some species is also on both sides. That is hardly chance, so gaps and codes then count as in a matrix. */
    private final boolean wholeMatrix;

    private final int column;

    /** {@code strength} is the column of the strengths, if there is one. */
    public LinkMarks(ColumnTable columns, int from, int to, int strength) {
        this.columns = columns;
        table = columns.table();
        Set<String> starts = columns.cells(from).collect(Collectors.toSet());
        Set<String> ends = columns.cells(to).collect(Collectors.toSet());
        long both = starts.stream().filter(ends::contains).count();
        long pairs = columns.rows().stream()
                .map(row -> row.cell(from) + "\n" + row.cell(to))
                .distinct()
                .count();
        // The pairs of a species with itself may be missing.
        melted = Math.min(starts.size(), ends.size()) > 1
                && pairs >= (long) starts.size() * ends.size() - (both > 1 ? both : 0);
        wholeMatrix = melted && both > 0;
        column = !table.keys().tidies()
                ? ABSENT
                : table.keys().named(Columns.LINK).isPresent()
                        ? columns.find(Columns.LINK)
                        : strength != ABSENT ? strength : guess();
        columns.take(column, Columns.LINK.key());
        long zeros = columns.rows().stream().filter(row -> !isLink(row)).count();
        table.hold(zeros);
        if (zeros > 0) {
            table.note(Numbers.count((double) zeros) + (zeros == 1 ? " row is" : " rows are")
                    + " no link, for 0 or nothing under "
                    + Names.quote(columns.header().describe(column)));
        }
    }

    private int guess() {
        List<Integer> found = columns.guesses(Columns.LINK).stream()
                .filter(candidate -> hasBlanks(candidate)
                        || columns.cells(candidate).anyMatch(cell -> isCode(cell) || DataTable.isUncalculated(cell)))
                .toList();
        List<Integer> others = columns.columns()
                .filter(candidate -> !columns.isTaken(candidate) && mightMark(candidate))
                .boxed()
                .toList();
        if (found.isEmpty() && !melted) {
            others.stream()
                    .findFirst()
                    .ifPresent(other -> table.note("rows with 0 under "
                            + Names.quote(columns.header().describe(other))
                            + " count as links; if they are none, write "
                            + columns.naming(Columns.LINK, other)));
            return ABSENT;
        }
        List<Integer> candidates = found.isEmpty() ? others : found;
        for (int other : candidates.stream().skip(1).toList()) {
            int first = candidates.get(0);
            if (columns.rows().stream().anyMatch(row -> isBlank(row, first) != isBlank(row, other))) {
                throw table.error(
                        columns.header().row(),
                        "the zeros under " + Names.quote(columns.header().describe(first)) + " and under "
                                + Names.quote(columns.header().describe(other)) + " disagree on which rows are links",
                        "Name the column that decides, as in " + columns.naming(Columns.LINK, first) + ".");
            }
        }
        return candidates.isEmpty() ? ABSENT : candidates.get(0);
    }

    /** The numbers of the rows may start at 0 too. */
    private boolean mightMark(int candidate) {
        String header = columns.header().row().cell(candidate);
        List<DataTable.Row> rows = columns.rows();
        boolean counts = rows.size() > 2
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).cell(candidate).equals(Integer.toString(i)));
        return !counts
                && !header.isEmpty()
                && !Column.ID.fits(header)
                && hasBlanks(candidate)
                && columns.cells(candidate).noneMatch(table::isName);
    }

    private boolean hasBlanks(int candidate) {
        return columns.rows().stream().anyMatch(row -> isBlank(row, candidate));
    }

    /** A negative number among the zeros and ones is a code, which the study must explain. */
    private boolean isCode(String cell) {
        return wholeMatrix && !CellText.isWhole(cell) && Numbers.parse(cell) < 0 && table.isNumber(cell);
    }

    /** Where only links are listed, a gap is a link of unknown size. */
    private boolean isBlank(DataTable.Row row, int candidate) {
        String cell = row.cell(candidate);
        return table.isZero(cell) || (wholeMatrix && table.isMissing(cell));
    }

    public boolean isLink(DataTable.Row row) {
        if (column == ABSENT) {
            return true;
        }
        return isCode(row.cell(column)) ? table.number(row, column, DietMatrix.VALUES) > 0 : !isBlank(row, column);
    }
}
