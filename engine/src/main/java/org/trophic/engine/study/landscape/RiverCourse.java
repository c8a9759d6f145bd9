package org.trophic.engine.study.landscape;

import static org.trophic.engine.study.table.Header.ABSENT;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.table.Column;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.FileKeys;
import org.trophic.engine.study.text.Heading;
import org.trophic.engine.study.text.Names;

/**
 * The columns that say how the reaches of a table join. A reach flows into those whose {@code inlet} equals its {@code outlet}.
 *
 * @param inlet holds junction nodes or hydrological sequence numbers; {@link Header#ABSENT} if the outlet names the next reach
 */
record RiverCourse(int inlet, int outlet) {
    /** Null unless the table is one of reaches. The next reach counts first, and nodes last, since only they can fork. */
    static @Nullable RiverCourse find(ColumnTable columns) {
        FileKeys keys = columns.table().keys();
        List<RiverCourse> paired = Stream.of(
                        paired(columns, PatchColumns.SEQUENCE, PatchColumns.NEXT_IN_SEQUENCE),
                        paired(columns, PatchColumns.FROM_NODE, PatchColumns.TO_NODE))
                .flatMap(Optional::stream)
                .toList();
        Optional<Integer> inlet = keys.named(PatchColumns.FROM_NODE).map(columns.header()::get);
        if (keys.named(PatchColumns.DOWNSTREAM).isPresent() || inlet.isPresent()) {
            int outlet = keys.named(PatchColumns.DOWNSTREAM)
                    .map(columns.header()::get)
                    .orElseGet(() -> paired.stream()
                            .filter(course -> inlet.equals(Optional.of(course.inlet)))
                            .findFirst()
                            .orElseThrow(() ->
                                    keys.place().error("'from' needs 'to' beside it", "Name both under 'columns'."))
                            .outlet);
            return inlet.map(named -> new RiverCourse(named, outlet))
                    .or(() -> paired.stream()
                            .filter(course -> course.outlet == outlet)
                            .findFirst())
                    .orElse(new RiverCourse(ABSENT, outlet));
        }
        int next = columns.find(PatchColumns.DOWNSTREAM);
        boolean namesReach = next != ABSENT && paired.stream().noneMatch(course -> course.outlet == next);
        return namesReach
                ? new RiverCourse(ABSENT, next)
                : paired.stream().findFirst().orElse(null);
    }

    private static Optional<RiverCourse> paired(ColumnTable columns, Column inlet, Column outlet) {
        return columns.guesses(inlet).stream()
                .flatMap(first ->
                        columns.guesses(outlet).stream().limit(1).map(second -> new RiverCourse(first, second)))
                .filter(course -> course.isPlausible(columns))
                .findFirst();
    }

    /** A plain 'from' or 'upstream' may hold a year, or the reach above with a mark for each headwater. */
    private boolean isPlausible(ColumnTable columns) {
        if (!Heading.of(columns.header().row().cell(inlet)).core().matches("from|upstream")) {
            return true;
        }
        DataTable table = columns.table();
        Set<String> starts = columns.cells(inlet).collect(Collectors.toSet());
        return starts.stream().noneMatch(cell -> table.isMissing(cell) || table.isZero(cell) || cell.equals("-1"))
                && 2 * columns.cells(outlet).filter(starts::contains).count()
                        >= columns.rows().size();
    }

    /** For a table in which no course was found. */
    static void warnIfIncomplete(ColumnTable columns) {
        IntStream.range(0, columns.header().row().width())
                .filter(column -> PatchColumns.OF_A_RIVER.fits(
                                columns.header().row().cell(column))
                        && !columns.table().keys().skips(columns.header().describe(column)))
                .findFirst()
                .ifPresent(column -> columns.table()
                        .warn(Names.quote(columns.header().describe(column))
                                + " suggests a river, but no column is known to say where each reach flows, so all patches are"
                                + " linked alike. Name it, as in "
                                + columns.table().keys().with("columns: {to: HEADER}")
                                + ", or write " + columns.skipping(column)));
    }

    /** Whether nothing but a river's reaches would have these columns. A list of links between ponds may have nodes too. */
    static boolean isSurelyOfReaches(ColumnTable columns) {
        return Stream.of(PatchColumns.SEQUENCE, PatchColumns.REACH_ID)
                .anyMatch(column -> !columns.guesses(column).isEmpty());
    }
}
