package org.trophic.engine.study.web;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trophic.engine.setup.Param;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.MatrixTable;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** Reads a who-eats-whom matrix. */
final class DietMatrix {
    static final Bounds VALUES = new Bounds(
            0, Double.MAX_VALUE, "0 for no link or a positive number (signed effects go under 'interactions')");

    /** A corner such as "Predator \ prey" names the rows first. */
    private static final Pattern CONSUMERS_IN_ROWS =
            Pattern.compile("(?:predator|consumer)s? ?\\\\ ?(?:prey|resource)s?", Pattern.CASE_INSENSITIVE);

    private DietMatrix() {}

    static LinkList read(Section model, DataTable table, SpeciesFilter filter) {
        Value links = model.get("links");
        boolean weighted = model.find("strength")
                .filter(Value::isWord)
                .map(value -> value.choice(List.of("values", "metabolic")).equals("values"))
                .orElse(false);
        Param usual = weighted ? Param.of(Defaults.STRENGTH) : LinkList.commonStrength(model);
        if (table.keys().tidies()) {
            UnknownLists.refuseWords(table);
        }
        MatrixTable read = MatrixTable.of(table);
        UnknownLists.refuseNumbers(read);
        MatrixTable whole = read.namedAlike();
        MatrixTable matrix = table.keys().tidies() ? MatrixMargins.strip(whole, filter) : whole;
        checkNames(matrix);
        boolean transposed = isTransposed(model, matrix);
        links.context().hold((long) matrix.rows().size() * matrix.columns(), links);
        List<String> rows = namesOr(matrix.rowNames(), matrix.rows().size());
        List<String> columns = namesOr(matrix.columnNames(), matrix.columns());
        List<LinkList.Mention> species = new ArrayList<>();
        List<LinkList.Entry> entries = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            LinkList.Place place = LinkList.Place.of(table, matrix.rows().get(row));
            species.add(new LinkList.Mention(rows.get(row), place));
            for (int column = 0; column < columns.size(); column++) {
                double value = value(matrix, row, column, weighted);
                if (value == 0) {
                    continue;
                }
                if (value != 1 && !weighted) {
                    links.note(
                            "the matrix's values only mark the links; 'strength: values' would make them the strengths");
                }
                entries.add(new LinkList.Entry(
                        transposed ? columns.get(column) : rows.get(row),
                        transposed ? rows.get(row) : columns.get(column),
                        weighted ? Param.of(value) : usual,
                        place));
            }
        }
        columns.forEach(name -> species.add(new LinkList.Mention(name, links::error)));
        links.note("read as a matrix with the resources in its "
                + (transposed ? "columns" : "rows; otherwise add 'resources: columns'"));
        return new LinkList(
                species,
                entries,
                LinkList.isMetabolic(model),
                MatrixMargins.asNodeTable(whole, matrix),
                matrix.rowNames().isEmpty());
    }

    private static boolean isTransposed(Section model, MatrixTable matrix) {
        if (model.has("resources")) {
            return model.get("resources").choice(List.of("rows", "columns")).equals("columns");
        }
        if (Columns.CONSUMER.fits(matrix.corner())) {
            model.get("links")
                    .note("the corner says " + Names.quote(matrix.corner())
                            + "; if that means the rows, add 'resources: columns'");
        }
        return matrix.table().keys().tidies()
                && CONSUMERS_IN_ROWS.matcher(matrix.corner()).matches();
    }

    private static void checkNames(MatrixTable matrix) {
        DataTable table = matrix.table();
        boolean bothNamed =
                !matrix.rowNames().isEmpty() && !matrix.columnNames().isEmpty();
        if (!bothNamed) {
            matrix.requireSquare("Name both its rows and its columns. A list of links needs the columns resource and"
                    + " consumer, or prey and predator.");
        }
        if (bothNamed
                && table.keys().tidies()
                && matrix.rowNames().stream().noneMatch(CellText::isWhole)
                && matrix.columnNames().stream().allMatch(CellText::isWhole)) {
            throw table.error(
                    table.rows().get(0),
                    "the rows have names, but the columns have numbers that no row has",
                    "Put the names into the header, or the numbers into a column before the names.");
        }
    }

    /** 0 for no link, and 1 for one of unknown size unless the sizes count. */
    private static double value(MatrixTable matrix, int row, int column, boolean weighted) {
        DataTable table = matrix.table();
        String cell = matrix.cell(row, column);
        if (table.isMissing(cell) || table.isZero(cell)) {
            return 0;
        }
        return table.marksLink(cell) && (!weighted || cell.equalsIgnoreCase("true"))
                ? 1
                : matrix.number(row, column, VALUES);
    }

    private static List<String> namesOr(List<String> names, int count) {
        return !names.isEmpty()
                ? names
                : IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }
}
