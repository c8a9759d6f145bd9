package org.trophic.engine.study.web;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Value;

/** A table with a species in each row, as the R package cheddar keeps it. */
record NodeTable(ColumnTable columns, List<String> names) {
    private static final List<String> NAME = List.of("node", "name", "species", "taxon", "nodes", "species_name", "id");

    private static final Bounds EFFICIENCY = new Bounds(Double.MIN_VALUE, 1, "a share above 0, up to 1");

    static NodeTable read(Value path) {
        DataTable table = DataTable.named(path);
        ColumnTable columns = ColumnTable.find(table, List.of(NAME));
        if (columns == null) {
            throw table.error(table.rows().get(0), "found no column of names", "Head it node, name, species or taxon.");
        }
        int column = columns.column(NAME);
        Map<String, Integer> lines = new LinkedHashMap<>();
        for (DataTable.Row row : columns.rows()) {
            table.checkIsNoSum(row, row.cell(column));
            Integer earlier = lines.putIfAbsent(columns.name(row, column), row.line());
            if (earlier != null) {
                throw table.error(
                        row,
                        Names.quote(row.cell(column)) + " is listed twice; it first stands in row " + earlier,
                        "Keep one of the two.");
            }
        }
        path.context().hold(lines.size(), path);
        return new NodeTable(columns, List.copyOf(lines.keySet()));
    }

    /** The column biomass, else mass M times abundance N; null if the table has neither. */
    double @Nullable [] biomass() {
        int biomass = columns.filledColumn("biomass");
        int mass = columns.filledColumn("M");
        int abundance = columns.filledColumn("N");
        boolean product = mass != ColumnTable.ABSENT && abundance != ColumnTable.ABSENT;
        if (biomass == ColumnTable.ABSENT && !product) {
            return null;
        }
        return IntStream.range(0, names.size())
                .mapToDouble(species -> biomass != ColumnTable.ABSENT
                                && !(product
                                        && CellText.isMissing(
                                                columns.rows().get(species).cell(biomass)))
                        ? number(species, biomass)
                        : number(species, mass) * number(species, abundance))
                .toArray();
    }

    /** Those of the traits that the table has, with NaN in a gap. */
    Map<Trait, double[]> traits(Set<Trait> wanted) {
        Map<Trait, double[]> traits = new EnumMap<>(Trait.class);
        for (Trait trait : wanted) {
            int column = columns.filledColumn(
                    trait == Trait.MASS ? "M" : trait == Trait.VERTEBRATE ? "category" : Names.plain(trait.name()));
            if (column != ColumnTable.ABSENT) {
                traits.put(
                        trait,
                        columns.rows().stream()
                                .mapToDouble(row -> value(trait, row, column))
                                .toArray());
            }
        }
        return traits;
    }

    private double value(Trait trait, DataTable.Row row, int column) {
        if (trait == Trait.VERTEBRATE) {
            return Names.plain(row.cell(column)).startsWith("vert") ? 1 : 0;
        }
        return CellText.isMissing(row.cell(column))
                ? Double.NaN
                : columns.table().number(row, column, trait == Trait.EFFICIENCY ? EFFICIENCY : Bounds.POSITIVE);
    }

    private double number(int species, int column) {
        DataTable.Row row = columns.rows().get(species);
        if (CellText.isMissing(row.cell(column))) {
            throw columns.table()
                    .error(
                            row,
                            Names.quote(names.get(species)) + " has no "
                                    + columns.header().cell(column) + ", so its biomass is unknown",
                            "Fill it in, or give 'biomass' in the study.");
        }
        return columns.table().number(row, column, Bounds.POSITIVE);
    }
}
