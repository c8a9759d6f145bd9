package org.trophic.engine.study.landscape;

import static org.trophic.engine.study.table.Header.ABSENT;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.table.Column;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.FileKeys;
import org.trophic.engine.study.table.MatrixTable;
import org.trophic.engine.study.table.Sought;
import org.trophic.engine.study.table.TableLayout;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.web.Columns;
import org.trophic.engine.study.web.LinkMarks;

/** Reads a list of links whose header says which columns hold their ends. */
final class LinkColumns {
    private static final Pattern LIKE_A_LENGTH = Pattern.compile("(?i)len|dist|km|[^a-z]m\\b");

    private final ColumnTable columns;
    private final DataTable table;
    private final int from;
    private final int to;

    private LinkColumns(ColumnTable columns, int from, int to) {
        this.columns = columns;
        this.from = from;
        this.to = to;
        table = columns.table();
    }

    /** Null unless the table is a list with all these columns. */
    static @Nullable ColumnTable find(DataTable table, List<Column> required) {
        if (table.keys().named(PatchColumns.TO).isEmpty() && MatrixTable.hasNamesAbove(table)) {
            return null;
        }
        ColumnTable columns = TableLayout.find(table, Sought.columns(required.toArray(Column[]::new)));
        return columns != null && required.stream().allMatch(column -> columns.find(column) != ABSENT) ? columns : null;
    }

    static PatchLinks read(ColumnTable all, Column start, Column end, Patches known, boolean directed) {
        int from = all.take(start);
        int to = all.take(end);
        ColumnTable columns = withoutSkipped(all, from, to);
        LinkColumns list = new LinkColumns(columns, from, to);
        PatchLinks links = list.isRiver()
                ? readRiver(columns, from, new RiverCourse(ABSENT, to), known)
                : list.readList(known.asCalledIn(columns, from, to), directed);
        columns.report();
        return links;
    }

    /** Without the pairs that have a patch which the study skips. */
    static ColumnTable withoutSkipped(ColumnTable all, int from, int to) {
        FileKeys keys = all.table().keys();
        ColumnTable rest = all.only(row -> Stream.of(row.cell(from), row.cell(to))
                .filter(keys::skips)
                .toList()
                .isEmpty());
        if (rest.rows().isEmpty()) {
            throw all.table()
                    .error(all.header().row(), "found no pair of patches", "Give each a row below the header.");
        }
        return rest;
    }

    private boolean saysDownstream() {
        return PatchColumns.FLOWS_TO.fits(columns.header().row().cell(to));
    }

    /** Whether a row stands for a reach, and not for a link. */
    private boolean isRiver() {
        return PatchColumns.REACH.fits(columns.header().row().cell(from))
                && (saysDownstream()
                        || columns.rows().stream().anyMatch(NextReaches.outlets(columns, from, to, Patches.UNKNOWN)));
    }

    static PatchLinks readRiver(ColumnTable columns, int name, RiverCourse course, Patches known) {
        DataTable table = columns.table();
        List<String> reaches = Patches.distinct(columns.rows().stream().map(row -> columns.name(row, name)));
        if (!known.isKnown()
                && Stream.of(PatchColumns.AREA, PatchColumns.LAT, PatchColumns.Y, PatchColumns.NORTHING)
                        .anyMatch(column -> !columns.guesses(column).isEmpty())) {
            table.note("areas and coordinates are only read from a table under 'patches'");
        }
        return River.read(
                columns, name, course, known.orElse(reaches, table.keys().place()));
    }

    private PatchLinks readList(Patches known, boolean directed) {
        int weight = columns.take(PatchColumns.WEIGHT);
        int length = columns.take(PatchColumns.LENGTH);
        Predicate<DataTable.Row> isOutlet =
                directed || saysDownstream() ? NextReaches.outlets(columns, from, to, known) : row -> false;
        List<DataTable.Row> outlets = columns.rows().stream().filter(isOutlet).toList();
        table.noteRows("outlets, which are no links", outlets);
        if (!known.isKnown()) {
            outlets.forEach(this::refuseZero);
        }
        Stream<String> labels = columns.rows().stream()
                .flatMap(row -> isOutlet.test(row)
                        ? Stream.of(columns.name(row, from))
                        : Stream.of(columns.name(row, from), columns.name(row, to)));
        Patches patches = known.orElse(Patches.mentioned(labels), table.keys().place());
        LinkMarks marks = new LinkMarks(columns, from, to, ABSENT);
        ListedLinks links = new ListedLinks(patches);
        for (DataTable.Row row : columns.rows()) {
            // A melted matrix of lengths pairs each patch with itself.
            boolean isDiagonal =
                    length != ABSENT && row.cell(from).equals(row.cell(to)) && table.isZero(row.cell(length));
            if (isOutlet.test(row) || isDiagonal || !marks.isLink(row)) {
                continue;
            }
            double size = Cells.weight(columns, row, weight);
            links.add(
                    row.cell(from),
                    row.cell(to),
                    size,
                    length == ABSENT || size == 0 ? 1 : Cells.number(columns, row, length, Bounds.POSITIVE),
                    Place.of(table, row));
        }
        if (weight == ABSENT) {
            columns.guesses(Columns.LINK).stream()
                    .filter(column -> column != length
                            && columns.cells(column).anyMatch(cell -> table.isNumber(cell) && !cell.matches("[01]")))
                    .findFirst()
                    .ifPresent(column -> table.note("all links have the weight 1; to take the weights from "
                            + Names.quote(columns.header().describe(column)) + ", write "
                            + columns.naming(PatchColumns.WEIGHT, column)));
        }
        if (length == ABSENT) {
            adviseOnLengths(columns);
        }
        return links.finish(saysDownstream());
    }

    /** For links or reaches without lengths, names the columns that could hold them. */
    static void adviseOnLengths(ColumnTable columns) {
        DataTable table = columns.table();
        columns.untaken()
                .filter(column -> !columns.header().row().cell(column).isEmpty()
                        && columns.cells(column).allMatch(cell -> table.isMissing(cell) || table.parse(cell) >= 0))
                .boxed()
                .min(Comparator.comparing(column -> !LIKE_A_LENGTH
                        .matcher(columns.header().row().cell(column))
                        .find()))
                .ifPresent(column -> table.keys()
                        .place()
                        .context()
                        .distanceNeeds()
                        .advise(
                                "If " + Names.quote(columns.header().describe(column)) + " holds lengths, write "
                                        + columns.naming(PatchColumns.LENGTH, column) + ".",
                                false));
    }

    /** Many programs count from 0, and a list of links, unlike a table of reaches, has no row for the last patch downstream. */
    private void refuseZero(DataTable.Row outlet) {
        if (outlet.cell(to).equals("0") && !table.isMissing("0")) {
            throw table.error(
                    outlet,
                    "0 could be a patch, or the mark of an outlet",
                    "List the patches under 'patches', or empty the cell if it is an outlet.");
        }
    }
}
