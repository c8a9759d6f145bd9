package org.trophic.engine.study.web;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.table.Column;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.MatrixTable;
import org.trophic.engine.study.text.Heading;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Value;

/** The rows and columns around a who-eats-whom matrix that are no species: flows, sums and attributes. */
final class MatrixMargins {
    private static final List<String> ATTRIBUTES = Heading.vocabulary("""
            isalive alive living type trophiclevel trophicposition tl production consumption mortality pb qb ee
            ecotrophicefficiency bodysize bodylength size length growth growthrate notes note comment comments
            """);

    private MatrixMargins() {}

    static MatrixTable strip(MatrixTable whole, SpeciesFilter filter) {
        SpeciesIndex rows = new SpeciesIndex(whole.rowNames());
        SpeciesIndex columns = new SpeciesIndex(whole.columnNames());
        // A name on both sides is a species, however short its code.
        Stream.concat(
                        whole.rowNames().stream().filter(name -> !columns.has(name)),
                        whole.columnNames().stream().filter(name -> !rows.has(name)))
                .filter(MatrixMargins::isAttribute)
                .forEach(filter::leaveOut);
        if (!whole.rowNames().isEmpty()
                && whole.rowNames().stream().filter(filter::isSpecies).allMatch(columns::has)) {
            judgeExtraColumns(whole, rows, filter);
        }
        return whole.only(filter::isSpecies, filter::isSpecies).namedAlike();
    }

    /** Single letters such as M and N name species as often as traits. */
    private static boolean isAttribute(String name) {
        Heading heading = Heading.of(name);
        return ATTRIBUTES.contains(heading.core())
                || (heading.core().length() > 1
                        && Stream.of(
                                        Columns.BIOMASS,
                                        Columns.MASS,
                                        Columns.ABUNDANCE,
                                        Columns.METABOLISM,
                                        Columns.EFFICIENCY)
                                .anyMatch(column -> column.fits(name)));
    }

    /** Where every row has its column, a column without a row is a top predator or an attribute of an unknown name. */
    private static void judgeExtraColumns(MatrixTable matrix, SpeciesIndex rows, SpeciesFilter filter) {
        List<String> names = matrix.columnNames();
        MatrixTable species = matrix.only(filter::isSpecies, name -> true);
        List<Integer> square = IntStream.range(0, names.size())
                .filter(column -> rows.has(names.get(column)) && filter.isSpecies(names.get(column)))
                .boxed()
                .toList();
        boolean binary = square.size() > 1 && square.stream().allMatch(column -> isBinary(species, column));
        boolean inMargin = false;
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            if (!filter.isSpecies(name)) {
                inMargin |= !filter.isSkipped(name) && !square.isEmpty() && column > square.get(square.size() - 1);
            } else if (!rows.has(name) && !filter.isKept(name)) {
                if (inMargin) {
                    filter.leaveOut(name);
                } else if (binary && !isBinary(species, column)) {
                    throw matrix.table()
                            .error(
                                    matrix.table().rows().get(0),
                                    Names.quote(name) + " has no row, and other values than the 0 and 1 of the species",
                                    "If it is no species, write "
                                            + matrix.table().keys().with("skip: [" + Names.forYaml(name) + "]")
                                            + "; if it is one, list it under 'keep'.");
                } else {
                    filter.suspect(name);
                }
            }
        }
    }

    private static boolean isBinary(MatrixTable matrix, int column) {
        DataTable table = matrix.table();
        return IntStream.range(0, matrix.rows().size())
                .mapToObj(row -> matrix.cell(row, column))
                .allMatch(cell -> table.isMissing(cell)
                        || table.isZero(cell)
                        || table.marksLink(cell)
                        || cell.matches("1([.,]0+)?"));
    }

    /** What the margins say about each species, such as its biomass; null if they say nothing that a node table would. */
    static @Nullable DataTable asNodeTable(MatrixTable whole, MatrixTable inner) {
        SpeciesIndex species = new SpeciesIndex(inner.rowNames());
        inner.columnNames().stream().filter(name -> !species.has(name)).forEach(species::add);
        List<String> traits = Stream.concat(whole.columnNames().stream(), whole.rowNames().stream())
                .filter(name -> !species.has(name)
                        && !SpeciesFilter.isFlow(name)
                        && !whole.table().keys().skips(name))
                .distinct()
                .toList();
        if (traits.isEmpty()) {
            return null;
        }
        whole.table().hold((long) species.names().size() * traits.size());
        SpeciesIndex rows = new SpeciesIndex(whole.rowNames());
        SpeciesIndex columns = new SpeciesIndex(whole.columnNames());
        List<DataTable.Row> table = new ArrayList<>();
        table.add(new DataTable.Row(
                0,
                Stream.concat(
                                Stream.of(whole.table()
                                        .keys()
                                        .named(Column.NAME)
                                        .map(Value::text)
                                        .orElse("node")),
                                traits.stream())
                        .toList()));
        for (String name : species.names()) {
            int row = whole.rowNames().isEmpty() ? species.find(name) : rows.find(name);
            Stream<String> cells = traits.stream()
                    .map(trait -> row != SpeciesIndex.UNKNOWN && columns.has(trait)
                            ? whole.cell(row, columns.find(trait))
                            : rows.has(trait) && columns.has(name)
                                    ? whole.cell(rows.find(trait), columns.find(name))
                                    : "");
            table.add(new DataTable.Row(
                    whole.rows().get(Math.max(0, row)).line(),
                    Stream.concat(Stream.of(name), cells).toList()));
        }
        Stream<Integer> places = traits.stream()
                .map(trait -> columns.has(trait) ? whole.valueColumns().get(columns.find(trait)) : 0);
        return whole.table().with(table, Stream.concat(Stream.of(0), places).toList());
    }
}
