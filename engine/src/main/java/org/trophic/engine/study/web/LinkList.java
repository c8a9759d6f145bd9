package org.trophic.engine.study.web;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.setup.Param;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.MatrixTable;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/**
 * Who eats whom, by name, as the user gave it: a list in the study, a table of links or a matrix.
 *
 * @param species those that a matrix names, linked or not, in its order
 * @param metabolic whether the study says {@code strength: metabolic}, and no column has that name
 */
record LinkList(List<Mention> species, List<Entry> links, boolean metabolic) {
    private static final List<String> RESOURCE =
            List.of("resource", "prey", "resources", "res", "res_taxonomy", "resource_name", "prey_name");
    private static final List<String> CONSUMER = List.of(
            "consumer", "predator", "consumers", "predators", "con", "con_taxonomy", "consumer_name", "predator_name");
    private static final String COLUMNS_HINT =
            "A list of links needs the columns resource and consumer, or prey and predator.";

    /** Makes an error at the place from which something was read. */
    interface Place {
        StudyException error(String problem, String suggestion);
    }

    record Mention(String name, Place place) {}

    record Entry(String resource, String consumer, Param strength, Place place) {}

    static LinkList read(Section model) {
        Value links = model.get("links");
        DataTable table = links.isList() ? null : DataTable.named(links);
        ColumnTable columns = table == null ? null : ColumnTable.find(table, List.of(RESOURCE, CONSUMER));
        // A matrix may well have species called prey and predator, but then they head its rows too.
        if (table != null && (columns == null || namesItsOwnRows(columns))) {
            return fromMatrix(model, MatrixTable.of(table));
        }
        model.forbid("resources", "only a matrix has rows and columns of species", "Remove the key.");
        return columns == null ? inline(model) : fromColumns(model, columns);
    }

    private static boolean namesItsOwnRows(ColumnTable columns) {
        return !columns.rows().isEmpty()
                && columns.rows().stream()
                        .allMatch(row -> CellText.isText(row.cell(0))
                                && columns.header().cells().indexOf(row.cell(0)) > 0);
    }

    private static LinkList inline(Section model) {
        Param usual = commonStrength(model);
        List<Entry> entries = new ArrayList<>();
        for (Value link : model.get("links").items()) {
            List<Value> parts = link.items();
            if (parts.size() < 2 || parts.size() > 3) {
                throw link.error(
                        "a link is a resource, a consumer and perhaps a strength",
                        "Write links as [[algae, daphnia], [daphnia, fish]].");
            }
            entries.add(new Entry(
                    CellText.clean(parts.get(0).text()),
                    CellText.clean(parts.get(1).text()),
                    parts.size() == 3 ? parts.get(2).param(Bounds.NOT_NEGATIVE) : usual,
                    link::error));
        }
        return new LinkList(List.of(), entries, isMetabolic(model));
    }

    private static LinkList fromColumns(Section model, ColumnTable columns) {
        boolean metabolic =
                isMetabolic(model) && Names.match("metabolic", columns.header().cells()) == null;
        Value chosen =
                metabolic ? null : model.find("strength").filter(Value::isWord).orElse(null);
        int own = columns.filledColumn("strength");
        int strength = chosen != null
                ? columns.header()
                        .cells()
                        .indexOf(chosen.choice(columns.header().cells()))
                : model.has("strength") ? ColumnTable.ABSENT : own;
        if (own != ColumnTable.ABSENT && own != strength) {
            model.get("strength").note("this replaces the column 'strength' of the links");
        }
        Param usual = chosen == null ? commonStrength(model) : Param.of(Defaults.STRENGTH);
        int resource = columns.column(RESOURCE);
        int consumer = columns.column(CONSUMER);
        DataTable table = columns.table();
        return new LinkList(
                List.of(),
                columns.rows().stream()
                        .map(row -> new Entry(
                                columns.name(row, resource),
                                columns.name(row, consumer),
                                strength == ColumnTable.ABSENT
                                        ? usual
                                        : Param.of(table.number(row, strength, Bounds.NOT_NEGATIVE)),
                                place(table, row)))
                        .toList(),
                metabolic);
    }

    private static LinkList fromMatrix(Section model, MatrixTable matrix) {
        boolean transposed = model.find("resources")
                .map(value -> value.choice(List.of("rows", "columns")).equals("columns"))
                .orElse(false);
        boolean weighted = model.find("strength")
                .filter(Value::isWord)
                .map(value -> value.choice(List.of("values", "metabolic")).equals("values"))
                .orElse(false);
        Param usual = weighted ? Param.of(Defaults.STRENGTH) : commonStrength(model);
        checkIsMatrix(matrix);
        model.whole().context().hold((long) matrix.rows().size() * matrix.columns(), model.get("links"));
        List<String> rows =
                names(matrix.rowNames(), matrix.columnNames(), matrix.rows().size());
        List<String> columns = names(matrix.restoredColumnNames(), matrix.rowNames(), matrix.columns());
        List<Mention> species = new ArrayList<>();
        List<Entry> entries = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            Place place = place(matrix.table(), matrix.rows().get(row));
            species.add(new Mention(rows.get(row), place));
            for (int column = 0; column < columns.size(); column++) {
                double value = dietValue(matrix, row, column);
                if (value == 0) {
                    continue;
                }
                if (value != 1 && !weighted) {
                    model.get("links")
                            .note(
                                    "the matrix's values only mark the links; 'strength: values' would make them the strengths");
                }
                entries.add(new Entry(
                        transposed ? columns.get(column) : rows.get(row),
                        transposed ? rows.get(row) : columns.get(column),
                        weighted ? Param.of(value) : usual,
                        place));
            }
        }
        columns.forEach(name -> species.add(new Mention(name, model.get("links")::error)));
        model.get("links")
                .note("read as a matrix with the resources in its "
                        + (transposed ? "columns" : "rows; otherwise add 'resources: columns'"));
        return new LinkList(species, entries, isMetabolic(model));
    }

    /** A list of links whose header is missing or unknown must not pass for a matrix. */
    private static void checkIsMatrix(MatrixTable matrix) {
        DataTable.Row top = matrix.table().rows().get(0);
        boolean bothNamed =
                !matrix.rowNames().isEmpty() && !matrix.columnNames().isEmpty();
        boolean words =
                IntStream.range(0, matrix.rows().size()).allMatch(row -> MatrixTable.isName(matrix.cell(row, 0)));
        boolean numberedPairs = !bothNamed
                && matrix.columns() <= 3
                && IntStream.range(0, matrix.rows().size())
                        .allMatch(row ->
                                Numbers.parse(matrix.cell(row, 0)) >= 1 && Numbers.parse(matrix.cell(row, 1)) >= 1);
        if (words || numberedPairs) {
            throw matrix.table().error(top, "cannot tell the resources from the consumers", COLUMNS_HINT);
        }
        if (!bothNamed) {
            matrix.requireSquare("Name both its rows and its columns. " + COLUMNS_HINT);
        }
    }

    private static double dietValue(MatrixTable matrix, int row, int column) {
        String cell = matrix.cell(row, column);
        if (CellText.isMissing(cell) || MatrixTable.isTruthValue(cell)) {
            return cell.equalsIgnoreCase("true") ? 1 : 0;
        }
        return matrix.number(
                row,
                column,
                new Bounds(
                        0,
                        Double.MAX_VALUE,
                        "0 for no link or a positive number (signed effects go under 'interactions')"));
    }

    private static List<String> names(List<String> own, List<String> other, int count) {
        return !own.isEmpty()
                ? own
                : !other.isEmpty()
                        ? other
                        : IntStream.rangeClosed(1, count)
                                .mapToObj(Integer::toString)
                                .toList();
    }

    private static Param commonStrength(Section model) {
        return isMetabolic(model)
                ? Param.of(Defaults.STRENGTH)
                : model.param("strength", Bounds.NOT_NEGATIVE, Defaults.STRENGTH);
    }

    private static boolean isMetabolic(Section model) {
        return model.find("strength")
                .filter(value -> value.isWord() && Names.plain(value.text()).equals("metabolic"))
                .isPresent();
    }

    private static Place place(DataTable table, DataTable.Row row) {
        return (problem, suggestion) -> table.error(row, problem, suggestion);
    }
}
