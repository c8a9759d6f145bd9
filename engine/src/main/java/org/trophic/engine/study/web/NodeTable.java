package org.trophic.engine.study.web;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.table.Column;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.Totals;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.SpeciesGroups;

/**
 * A table with a species in each row, as cheddar, Rpath and Ecopath keep it.
 *
 * @param rows those of the species, in the order of {@code names}
 * @param nameOf the name of the species that the links call so
 */
record NodeTable(ColumnTable columns, List<DataTable.Row> rows, List<String> names, UnaryOperator<String> nameOf) {

    private static final int MAX_GROUPINGS = 16;
    private static final int MAX_GROUPS = 60;

    static NodeTable read(DataTable table, LinkList links, SpeciesFilter filter) {
        List<String> linked = links.mentioned()
                .filter(filter::isSpecies)
                .limit(Limits.POPULATIONS)
                .toList();
        NodeLabels labels = NodeLabels.find(table, linked, filter);
        ColumnTable columns = labels.columns();
        // A trait that this model does not need may be named all the same, but not misspelt.
        Columns.OF_NODES.forEach(column -> table.keys().named(column).ifPresent(columns.header()::get));
        SpeciesIndex isLinked = new SpeciesIndex(linked);
        List<DataTable.Row> headings = new ArrayList<>();
        List<DataTable.Row> labelled = new ArrayList<>();
        Map<String, DataTable.Row> species = new LinkedHashMap<>();
        List<Integer> types = columns.guesses(Columns.TYPE);
        List<Integer> biomasses = columns.guesses(Columns.BIOMASS);
        for (DataTable.Row row : columns.rows()) {
            boolean hasLinks = isLinked.has(row.cell(labels.id()));
            if (table.keys().tidies() && !hasLinks && isHeading(labels, row)) {
                headings.add(row);
                continue;
            }
            String name = columns.name(row, labels.name());
            labelled.add(row);
            if (!types.isEmpty() && isFleet(columns, row, types.get(0), biomasses, hasLinks)) {
                filter.leaveOut(name);
            }
            if (filter.isSpecies(name) && !filter.isSkipped(row.cell(labels.id()))) {
                add(species, name, row, table);
            }
        }
        table.noteRows("rows that are headings, units or sums, left out", headings);
        table.hold(species.size());
        List<String> names = List.copyOf(species.keySet());
        return new NodeTable(
                columns, List.copyOf(species.values()), names, nameOf(labels, labelled, links, names, filter));
    }

    private static void add(Map<String, DataTable.Row> species, String name, DataTable.Row row, DataTable table) {
        DataTable.Row earlier = species.putIfAbsent(name, row);
        if (earlier != null) {
            throw table.error(
                    row,
                    Names.quote(name) + " is listed twice; it first stands in row " + earlier.line(),
                    "Keep one of the two. If the table has several sites or years, choose one, as in "
                            + table.keys().with("where: {year: 2019}") + ".");
        }
    }

    /** A row of units below the header, a sum with its label elsewhere, or the unnumbered heading of Ecopath's life stages. */
    private static boolean isHeading(NodeLabels labels, DataTable.Row row) {
        ColumnTable columns = labels.columns();
        DataTable table = columns.table();
        DataTable.Row first = columns.rows().get(0);
        if (CellText.isMissing(row.cell(labels.name()))) {
            return row.cells().stream().anyMatch(Totals::isSum)
                    || (row.line() == first.line() && row.cells().stream().noneMatch(table::isNumber));
        }
        return labels.name() > 0
                && row.filled() == 1
                && columns.header().row().cell(0).isEmpty();
    }

    /** Type 3 means a fleet in Rpath, whose table has groups. Elsewhere it may mean anything. */
    private static boolean isFleet(
            ColumnTable columns, DataTable.Row row, int type, List<Integer> biomasses, boolean hasLinks) {
        DataTable table = columns.table();
        boolean weightless = biomasses.isEmpty()
                ? !hasLinks
                : table.isMissing(row.cell(biomasses.get(0))) || table.isZero(row.cell(biomasses.get(0)));
        return Names.plain(row.cell(type)).matches("fleet|fishery|gear")
                || (Numbers.parse(row.cell(type)) == 3 && weightless && !columns.isCertainOf(Column.NAME));
    }

    private static UnaryOperator<String> nameOf(
            NodeLabels labels, List<DataTable.Row> rows, LinkList links, List<String> names, SpeciesFilter filter) {
        SpeciesIndex ids =
                new SpeciesIndex(rows.stream().map(row -> row.cell(labels.id())).toList());
        DataTable table = labels.columns().table();
        if (links.unnamed()
                && links.mentioned().noneMatch(ids::has)
                && links.mentioned().count() == names.size()) {
            table.note("the matrix has no names, so its species are taken to be in the order of this table");
            return place -> names.get(Integer.parseInt(place) - 1);
        }
        if (labels.id() == labels.name()) {
            return UnaryOperator.identity();
        }
        return id ->
                ids.has(id) && filter.isSpecies(id) ? rows.get(ids.find(id)).cell(labels.name()) : id;
    }

    /** The species that the table marks as pools of dead matter. */
    BitSet notLiving() {
        BitSet found = new BitSet();
        List<Integer> alive = columns.guesses(Columns.ALIVE);
        List<Integer> types = columns.guesses(Columns.ECO);
        List<Integer> worded = Stream.of(Columns.CATEGORY, Columns.TYPE)
                .flatMap(column -> columns.table().keys().named(column).isPresent()
                        ? Stream.of(columns.find(column))
                        : columns.guesses(column).stream())
                .toList();
        for (int species = 0; species < names.size(); species++) {
            DataTable.Row row = rows.get(species);
            if (worded.stream().anyMatch(column -> Category.of(row.cell(column)) == Category.DETRITUS)
                    || alive.stream().map(row::cell).anyMatch(columns.table()::isZero)
                    || types.stream().anyMatch(type -> Numbers.parse(row.cell(type)) == 2)) {
                found.set(species);
            }
        }
        return found;
    }

    /** Takes the columns whose values repeat, such as a guild or a family. */
    SpeciesGroups groups() {
        List<Integer> grouping = columns.columns()
                .filter(column -> formsGroups(asGroups(column)))
                .limit(MAX_GROUPINGS)
                .boxed()
                .toList();
        grouping.forEach(column -> columns.take(column, "groups in charts"));
        return new SpeciesGroups(grouping.stream().map(this::asGroups).toList());
    }

    private SpeciesGroups.Column asGroups(int column) {
        return new SpeciesGroups.Column(
                Names.shorten(columns.header().describe(column)),
                rows.stream()
                        .map(row -> row.cell(column))
                        .map(cell -> columns.table().isMissing(cell) ? "" : Names.shorten(cell))
                        .toList());
    }

    private boolean formsGroups(SpeciesGroups.Column column) {
        List<String> filled =
                column.values().stream().filter(value -> !value.isEmpty()).toList();
        long groups = filled.stream().distinct().count();
        // A measure such as body mass repeats by chance alone.
        long most = filled.stream().allMatch(columns.table()::isNumber) ? filled.size() / 3 : filled.size() - 1;
        return groups > 1
                && groups <= Math.min(most, MAX_GROUPS)
                && filled.stream().noneMatch(DataTable::isUncalculated);
    }
}
