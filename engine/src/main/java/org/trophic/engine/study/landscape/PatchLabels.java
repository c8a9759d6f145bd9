package org.trophic.engine.study.landscape;

import static org.trophic.engine.study.table.Header.ABSENT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.RowLabels;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Heading;
import org.trophic.engine.study.text.Names;

/**
 * The columns that say what the patches of a table are called. Either may be {@link Header#ABSENT}.
 *
 * @param id a second label beside the name, which links and distances may use
 */
record PatchLabels(int name, int id) {
    private static final int MAX_OFFERED = 3;

    static PatchLabels find(ColumnTable columns, @Nullable RiverCourse river) {
        int name = columns.find(PatchColumns.NAME);
        int id = columns.find(PatchColumns.ID);
        boolean named = columns.table().keys().named(PatchColumns.NAME).isPresent();
        // The name beside a reach is often that of its whole river.
        if (river != null && !named && name != ABSENT && id != ABSENT && !isKey(columns, name)) {
            return new PatchLabels(id, ABSENT);
        }
        if (name == ABSENT) {
            int first = id == ABSENT ? guess(columns) : id;
            int inlet = river == null ? ABSENT : river.inlet();
            return new PatchLabels(first == ABSENT && inlet != ABSENT && isKey(columns, inlet) ? inlet : first, ABSENT);
        }
        boolean aliased = id != ABSENT
                && id != name
                && isKey(columns, id)
                && columns.cells(name).noneMatch(Patches::isNumber);
        return new PatchLabels(name, aliased ? id : ABSENT);
    }

    /** The first column, if it has words or is the only one; R's row names have no header. */
    private static int guess(ColumnTable columns) {
        DataTable table = columns.table();
        String header = columns.header().row().cell(0);
        boolean fits = !PatchColumns.ANY.fits(header)
                && columns.columns().anyMatch(column -> column == 0)
                && (table.width() == 1
                        || (isKey(columns, 0)
                                && ((header.isEmpty()
                                                && !columns.header()
                                                        .row()
                                                        .cell(1)
                                                        .isEmpty()
                                                && !RowLabels.count(
                                                        columns.cells(0).toList()))
                                        || columns.cells(0).anyMatch(table::isName))));
        return fits ? 0 : ABSENT;
    }

    private static boolean isKey(ColumnTable columns, int column) {
        return columns.cells(column)
                        .filter(cell -> !CellText.isMissing(cell))
                        .distinct()
                        .count()
                == columns.rows().size();
    }

    List<String> names(ColumnTable columns) {
        if (columns.take(name, "name") == ABSENT) {
            return List.of();
        }
        Map<String, Integer> lines = new LinkedHashMap<>();
        for (DataTable.Row row : columns.rows()) {
            Integer earlier = lines.putIfAbsent(columns.name(row, name), row.line());
            if (earlier != null) {
                throw columns.table()
                        .error(
                                row,
                                "the patch " + Names.quote(row.cell(name)) + " is listed twice; it first stands in row "
                                        + earlier,
                                "Give each patch a name of its own, or choose the rows with 'where'."
                                        + offerOthers(columns));
            }
        }
        return List.copyOf(lines.keySet());
    }

    /** A site may have subsites. But its rows may be years as well, so the study must say. */
    private String offerOthers(ColumnTable columns) {
        IntStream others = columns.untaken()
                .filter(column -> isKey(columns, column)
                        && !Points.fill(columns, column)
                        && (columns.cells(column).allMatch(columns.table()::isName)
                                || Heading.vocabulary(PatchColumns.PLACES).stream()
                                        .anyMatch(Heading.of(
                                                        columns.header().row().cell(column))
                                                .core()::endsWith)));
        return IntStream.concat(id == ABSENT ? IntStream.empty() : IntStream.of(id), others)
                .limit(MAX_OFFERED)
                .mapToObj(column -> " If " + Names.quote(columns.header().describe(column)) + " names them, write "
                        + columns.naming(PatchColumns.NAME, column) + ".")
                .collect(Collectors.joining());
    }

    List<String> ids(ColumnTable columns) {
        return columns.take(id, "id") == ABSENT ? List.of() : columns.cells(id).toList();
    }
}
