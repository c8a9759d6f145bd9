package org.trophic.engine.study.landscape;

import static org.trophic.engine.study.table.Header.ABSENT;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.table.Column;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataFile;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.MatrixTable;
import org.trophic.engine.study.value.Value;

/** Finds out how a file holds the links of a landscape: in columns with or without a header, or as a matrix. */
final class LinkFile {
    /** From, to, weight and length. */
    static final int MAX_BARE_COLUMNS = 4;

    private static final List<List<Column>> ENDS = List.of(
            List.of(PatchColumns.FROM, PatchColumns.TO),
            List.of(PatchColumns.UPSTREAM, PatchColumns.FLOWS_TO),
            List.of(PatchColumns.REACH, PatchColumns.DOWNSTREAM));

    private LinkFile() {}

    static PatchLinks read(Value place, Patches known, boolean directed) {
        DataFile file = new DataFile(place, PatchColumns.OF_LINKS);
        DataTable table = file.table();
        DataTable nodes = file.nodes();
        if (nodes != null && file.isDirected() && !directed) {
            place.note("the arrows of the network work both ways, unless the landscape has 'directed: true'");
        }
        // A network lists its isolated nodes too.
        Patches patches = nodes == null
                ? known
                : known.orElse(
                        nodes.rows().stream()
                                .skip(1)
                                .map(row -> row.cell(0))
                                .filter(name -> !file.keys().skips(name))
                                .toList(),
                        place);
        PatchLinks links = read(table, patches, directed);
        file.keys().checkAllUsed();
        return links;
    }

    private static PatchLinks read(DataTable table, Patches known, boolean directed) {
        PatchLinks river = LandscapeSigns.joinedReaches(table)
                .map(reaches -> readJoinedReaches(reaches, known))
                .orElse(null);
        if (river != null) {
            return river;
        }
        for (List<Column> ends : ENDS) {
            ColumnTable columns = LinkColumns.find(table, ends);
            if (columns != null) {
                return LinkColumns.read(columns.chosenRows(), ends.get(0), ends.get(1), known, directed);
            }
        }
        MatrixTable matrix = LinkMatrix.find(table, known);
        return matrix == null ? BareLinks.read(table, known) : LinkMatrix.read(matrix, known);
    }

    /** Null unless the rows are the patches. With a from-node and a to-node, they could also be links between patches at the nodes. */
    private static @Nullable PatchLinks readJoinedReaches(ColumnTable all, Patches known) {
        RiverCourse course = RiverCourse.find(all);
        int name = all.find(PatchColumns.REACH);
        if (course == null || name == ABSENT) {
            return null;
        }
        boolean labelled = !known.names().isEmpty() || known.hasIds();
        boolean rowsArePatches = labelled
                ? all.cells(name).allMatch(known::isLabel)
                        && !all.cells(course.outlet()).allMatch(known::isLabel)
                : !known.isKnown() && RiverCourse.isSurelyOfReaches(all);
        if (!rowsArePatches) {
            if (!known.isKnown()) {
                all.table()
                        .note(
                                "each row is read as a link between two patches; if it is a reach that is a patch itself, put the file under 'patches'");
            }
            return null;
        }
        ColumnTable columns = LinkColumns.withoutSkipped(all.chosenRows(), name, name);
        PatchLinks links = LinkColumns.readRiver(columns, columns.take(name, "name"), course, known);
        columns.report();
        return links;
    }
}
