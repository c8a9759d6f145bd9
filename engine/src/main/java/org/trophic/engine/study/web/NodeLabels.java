package org.trophic.engine.study.web;

import static org.trophic.engine.study.table.Header.ABSENT;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.study.table.Column;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.FileKeys;
import org.trophic.engine.study.table.Sought;
import org.trophic.engine.study.table.TableLayout;
import org.trophic.engine.study.table.Totals;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;

/**
 * The two columns that label the rows of a node table. They are often one.
 *
 * @param name what the species are called in the study and its results
 * @param id what the links call them
 */
record NodeLabels(ColumnTable columns, int name, int id) {

    /** {@code linked} holds the labels that the links use. */
    static NodeLabels find(DataTable table, List<String> linked, SpeciesFilter filter) {
        ColumnTable columns =
                withHeader(table, new SpeciesIndex(linked), filter).chosenRows();
        FileKeys keys = table.keys();
        int name = columns.find(Column.NAME);
        int id = keys.named(Column.ID).isPresent()
                ? columns.find(Column.ID)
                : keys.tidies() ? idColumn(columns, name, linked) : name;
        if (keys.tidies() && (id == ABSENT || matches(columns, id, linked) == 0)) {
            checkIsNotTransposed(table, linked);
        }
        if (id == ABSENT) {
            throw table.error(
                    columns.header().row(),
                    "found no column of names",
                    "Head it node, name, species or taxon, or name it, as in " + columns.naming(Column.NAME, 0) + ".");
        }
        boolean byName = keys.named(Column.NAME).isPresent()
                || (name != ABSENT && isCode(columns, id) && !isCode(columns, name) && namesAll(columns, name, id));
        NodeLabels labels = new NodeLabels(columns, byName ? name : id, id);
        columns.take(labels.name, Column.NAME.key());
        columns.take(id, Column.ID.key());
        return labels;
    }

    private static ColumnTable withHeader(DataTable table, SpeciesIndex linked, SpeciesFilter filter) {
        Predicate<DataTable.Row> holdsData = row -> Stream.of(row.cell(0), row.cell(1))
                .anyMatch(cell -> linked.has(cell) || (Totals.isSum(cell) && filter.isListed(cell)));
        for (Column label : List.of(Column.NAME, Column.ID)) {
            ColumnTable columns = TableLayout.find(table, Sought.columns(label).withData(holdsData));
            if (columns != null) {
                return columns;
            }
        }
        return TableLayout.unknown(table);
    }

    /** The column that holds the most of the links' labels; that of the names, if none holds more. */
    private static int idColumn(ColumnTable columns, int name, List<String> linked) {
        long byName = name == ABSENT ? 0 : matches(columns, name, linked);
        if (byName == linked.size()) {
            return name;
        }
        List<Integer> candidates = columns.columns()
                .filter(column ->
                        isUnique(columns, column) && (isHeadedAsId(columns, column) || !isNumbers(columns, column)))
                .boxed()
                .toList();
        List<Long> counts = candidates.stream()
                .map(column -> matches(columns, column, linked))
                .toList();
        long most = counts.stream().reduce(0L, Math::max);
        List<Integer> best = IntStream.range(0, candidates.size())
                .filter(i -> counts.get(i) == most)
                .mapToObj(candidates::get)
                .toList();
        // R's row names come last.
        List<Integer> headed = best.stream()
                .filter(column -> !columns.header().row().cell(column).isEmpty())
                .toList();
        if (most <= byName) {
            return name;
        }
        int chosen = (headed.isEmpty() ? best : headed).get(0);
        for (int other : headed) {
            if (!columns.cells(other).toList().equals(columns.cells(chosen).toList()) && isNumbers(columns, other)) {
                throw columns.table()
                        .error(
                                columns.header().row(),
                                "the links could refer to "
                                        + Names.quote(columns.header().describe(chosen)) + " or to "
                                        + Names.quote(columns.header().describe(other)),
                                "Name one, as in " + columns.naming(Column.ID, chosen) + ".");
            }
        }
        return chosen;
    }

    private static long matches(ColumnTable columns, int column, List<String> linked) {
        SpeciesIndex labels = new SpeciesIndex(columns.cells(column).distinct().toList());
        return linked.stream().filter(labels::has).count();
    }

    private static boolean isHeadedAsId(ColumnTable columns, int column) {
        String header = columns.header().row().cell(column);
        return header.isEmpty() || header.equals("#") || Column.ID.fits(header);
    }

    private static boolean isCode(ColumnTable columns, int column) {
        return Column.ID.fits(columns.header().row().cell(column)) || isNumbers(columns, column);
    }

    private static boolean isNumbers(ColumnTable columns, int column) {
        return columns.cells(column).noneMatch(columns.table()::isName);
    }

    private static boolean isUnique(ColumnTable columns, int column) {
        List<String> labels =
                columns.cells(column).filter(cell -> !CellText.isMissing(cell)).toList();
        return labels.stream().distinct().count() == labels.size();
    }

    /** Whether each id has a name of its own. The life stages of a species may share one. */
    private static boolean namesAll(ColumnTable columns, int name, int id) {
        List<String> names = columns.rows().stream()
                .filter(row -> !CellText.isMissing(row.cell(id)))
                .map(row -> row.cell(name))
                .toList();
        return names.stream()
                        .filter(cell -> !CellText.isMissing(cell))
                        .distinct()
                        .count()
                == names.size();
    }

    private static void checkIsNotTransposed(DataTable table, List<String> linked) {
        DataTable.Row top = TableLayout.firstRow(table);
        SpeciesIndex headers = new SpeciesIndex(top.cells());
        List<String> found = linked.stream().filter(headers::has).toList();
        if (found.size() > 1 && 2 * found.size() >= linked.size()) {
            throw table.error(
                    top,
                    "the species stand in the header " + Names.counted(found, 3)
                            + ", but a node table has one species in each row",
                    "Transpose the table, with one column for each trait, such as biomass, or M and N.");
        }
    }
}
