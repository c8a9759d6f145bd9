package org.trophic.engine.study.landscape;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophic.engine.study.table.Column;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.RowLabels;
import org.trophic.engine.study.table.Sought;
import org.trophic.engine.study.table.TableLayout;
import org.trophic.engine.study.value.Value;

/** What the readers of a landscape recognise in a file, for telling what the file is before a study names it. */
public final class LandscapeSigns {
    private static final List<List<Column>> SIGNS_OF_PLACES = List.of(
            List.of(PatchColumns.LAT, PatchColumns.LON),
            List.of(PatchColumns.X, PatchColumns.Y),
            List.of(PatchColumns.EASTING, PatchColumns.NORTHING),
            List.of(PatchColumns.AREA),
            List.of(PatchColumns.GAMMA),
            List.of(PatchColumns.OMEGA),
            List.of(PatchColumns.FLOWS_TO),
            List.of(PatchColumns.SEQUENCE, PatchColumns.NEXT_IN_SEQUENCE),
            List.of(PatchColumns.REACH_ID, PatchColumns.FROM_NODE, PatchColumns.TO_NODE));

    /**
     * A list with the two ends of a link in each row.
     *
     * @param routes whether its header speaks of patches or lengths, and not just of from and to
     */
    public record Pairs(ColumnTable columns, int from, int to, boolean routes) {}

    private LandscapeSigns() {}

    /** The table, if its rows are joined by nodes or by a hydrological sequence, and the study names no ends of links in it. */
    static Optional<ColumnTable> joinedReaches(DataTable table) {
        return Stream.of(
                        List.of(PatchColumns.SEQUENCE, PatchColumns.NEXT_IN_SEQUENCE),
                        List.of(PatchColumns.FROM_NODE, PatchColumns.TO_NODE))
                .filter(ends -> Stream.of(PatchColumns.FROM, PatchColumns.TO)
                        .allMatch(end -> table.keys().named(end).isEmpty()))
                .flatMap(ends -> Stream.ofNullable(LinkColumns.find(table, ends)))
                .findFirst();
    }

    public static Optional<Pairs> pairs(DataTable table) {
        if (joinedReaches(table).filter(RiverCourse::isSurelyOfReaches).isPresent()) {
            return Optional.empty();
        }
        return pairs(table, PatchColumns.FROM, PatchColumns.TO)
                .or(() -> pairs(table, PatchColumns.UPSTREAM, PatchColumns.FLOWS_TO));
    }

    private static Optional<Pairs> pairs(DataTable table, Column start, Column end) {
        return Optional.ofNullable(LinkColumns.find(table, List.of(start, end))).map(columns -> {
            int from = columns.find(start);
            boolean routes = !columns.guesses(PatchColumns.LENGTH).isEmpty()
                    || end.equals(PatchColumns.FLOWS_TO)
                    || columns.header().describe(from).matches("(?i).*(patch|site|pond|lake|reach).*");
            return new Pairs(columns, from, columns.find(end), routes);
        });
    }

    /** The table under a header that a table of patches may have. */
    public static Optional<ColumnTable> namedRows(DataTable table) {
        return Optional.ofNullable(TableLayout.find(
                table,
                Sought.columns(PatchColumns.ANY)
                        .ifPlausible(
                                guess -> guess.header().row().cells().stream().noneMatch(table::isNumber))));
    }

    /** Whether it has coordinates, areas or a river's course. */
    public static boolean hasPlaces(ColumnTable table) {
        return SIGNS_OF_PLACES.stream()
                        .anyMatch(sign -> sign.stream()
                                .noneMatch(column -> table.guesses(column).isEmpty()))
                || !new CoordinateSearch(table).byWords().isEmpty()
                || !new CoordinateSearch(table).ofPoints().isEmpty();
    }

    /** As in Conefor's file of nodes. A word beside a number could as well be a species with its biomass. */
    public static boolean hasNumbersAndAreas(DataTable table) {
        List<String> ids = table.rows().stream().map(row -> row.cell(0)).toList();
        return table.width() == 2
                && ids.size() > 2
                && ids.stream().allMatch(RowLabels::isId)
                && RowLabels.couldBe(ids, table)
                && table.rows().stream().allMatch(row -> table.parse(row.cell(1)) > 0);
    }

    public static boolean mayNamePatches(String header) {
        return PatchColumns.NAME.fits(header) || PatchColumns.ID.fits(header);
    }

    /** Reads the file as distances, or throws. */
    public static double[][] distances(Value file) {
        return DistanceFile.read(file, Patches.UNKNOWN).matrix();
    }
}
