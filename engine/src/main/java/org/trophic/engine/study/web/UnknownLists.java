package org.trophic.engine.study.web;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.Header;
import org.trophic.engine.study.table.MatrixTable;
import org.trophic.engine.study.table.TableLayout;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;

/** Refuses a list of links whose header is missing or unknown, which must not pass for a matrix. */
final class UnknownLists {
    private static final int SAMPLED_ROWS = 60;
    private static final int SAMPLED_COLUMNS = 8;

    private UnknownLists() {}

    /** A matrix may have two columns of words too. But its labels head its columns, and each stays in its own row. */
    static void refuseWords(DataTable table) {
        List<DataTable.Row> all = table.rows();
        List<DataTable.Row> last = all.subList(Math.max(all.size() - SAMPLED_ROWS, all.size() / 2), all.size());
        List<Integer> words = IntStream.range(0, table.width())
                .filter(column -> last.stream()
                        .map(row -> row.cell(column))
                        .allMatch(cell -> table.isName(cell) && cell.chars().anyMatch(Character::isLetter)))
                .limit(SAMPLED_COLUMNS)
                .boxed()
                .toList();
        if (words.size() < 2) {
            return;
        }
        List<Set<String>> labels = words.stream()
                .map(column -> all.stream()
                        .map(row -> row.cell(column))
                        .filter(cell -> !cell.isEmpty())
                        .collect(Collectors.toSet()))
                .toList();
        DataTable.Row top = TableLayout.firstRow(table);
        if (IntStream.range(0, top.width())
                .filter(column -> !words.contains(column))
                .mapToObj(top::cell)
                .anyMatch(heading -> labels.stream().anyMatch(column -> column.contains(heading)))) {
            return;
        }
        for (int first = 0; first < words.size(); first++) {
            for (int second = first + 1; second < words.size(); second++) {
                if (isChained(all, words.get(first), words.get(second), labels.get(second))) {
                    throw unclear(table, words.get(first), words.get(second));
                }
            }
        }
        if (table.width() - words.size() <= 1) {
            throw unclear(table, words.get(words.size() - 2), words.get(words.size() - 1));
        }
    }

    /** Whether a name stands first in one row and second in another, as that of a species which eats and is eaten. */
    private static boolean isChained(List<DataTable.Row> rows, int first, int second, Set<String> seconds) {
        return rows.stream()
                .anyMatch(row -> !row.cell(first).equals(row.cell(second)) && seconds.contains(row.cell(first)));
    }

    static void refuseNumbers(MatrixTable matrix) {
        if ((matrix.rowNames().isEmpty() || matrix.columnNames().isEmpty())
                && matrix.columns() > 1
                && matrix.columns() <= 3
                && IntStream.range(0, matrix.rows().size())
                        .allMatch(row ->
                                Numbers.parse(matrix.cell(row, 0)) >= 1 && Numbers.parse(matrix.cell(row, 1)) >= 1)) {
            throw unclear(
                    matrix.table(),
                    matrix.valueColumns().get(0),
                    matrix.valueColumns().get(1));
        }
    }

    private static StudyException unclear(DataTable table, int first, int second) {
        List<DataTable.Row> rows = table.rows();
        DataTable.Row top = TableLayout.firstRow(table);
        List<String> headers = List.of(top.cell(first), top.cell(second));
        boolean headed = headers.stream().allMatch(table::isName)
                && top.cells().stream().noneMatch(table::isValue)
                && rows.stream()
                        .filter(row -> row.line() > top.line())
                        .allMatch(row -> Collections.disjoint(headers, row.cells()));
        return unclear(
                new Header(table, headed ? top : new DataTable.Row(top.line(), List.of())),
                first,
                second,
                "it looks like a list, but has no columns resource and consumer, or prey and predator");
    }

    /** For a list that does not say which of two columns eats the other. */
    static StudyException unclear(Header header, int first, int second, String cause) {
        String one = Names.forYaml(header.describe(first));
        String other = Names.forYaml(header.describe(second));
        return header.table()
                .error(
                        header.row(),
                        "cannot tell the resources from the consumers: " + cause,
                        "If " + other + " eats " + one + ", write "
                                + header.table()
                                        .keys()
                                        .with((header.row().filled() == 0 ? "header: false, " : "")
                                                + "columns: {resource: " + one + ", consumer: " + other + "}")
                                + "; if not, swap the two.");
    }
}
