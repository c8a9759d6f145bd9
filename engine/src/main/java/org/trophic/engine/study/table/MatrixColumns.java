package org.trophic.engine.study.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Sorts the columns of a matrix by what they hold, before its header is known. */
final class MatrixColumns {
    private static final int SAMPLED_ROWS = 60;

    private MatrixColumns() {}

    /** Without those that are empty, or that the study skips by their place. */
    static DataTable withoutSpare(DataTable table) {
        int width = table.width();
        boolean[] filled = new boolean[width];
        for (DataTable.Row row : table.rows()) {
            IntStream.range(0, row.width()).filter(i -> !row.cell(i).isEmpty()).forEach(i -> filled[i] = true);
        }
        boolean keepsEmpty = mayHaveEmptySpecies(table);
        List<Integer> kept = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            if (table.keys().skips(table.place(column))) {
                skipped.add(table.place(column));
            } else if (filled[column] || keepsEmpty) {
                kept.add(column);
            }
        }
        table.keys().note("columns skipped", skipped);
        return kept.size() == width ? table : table.select(kept);
    }

    /** Without a header, an empty column may be that of a species which eats nothing. Then the square tells. */
    private static boolean mayHaveEmptySpecies(DataTable table) {
        List<DataTable.Row> rows = table.rows();
        long labels = names(table, rows.get(rows.size() - 1));
        return sample(table).stream().noneMatch(row -> names(table, row) > 1) && table.width() <= rows.size() + labels;
    }

    private static long names(DataTable table, DataTable.Row row) {
        return row.cells().stream().filter(table::isName).count();
    }

    /** Those with words. It judges by the rows with values, since titles and headers have words in any column. */
    static List<Integer> text(DataTable table) {
        List<DataTable.Row> rows = sample(table).stream()
                .filter(row -> row.cells().stream().anyMatch(table::isValue))
                .toList();
        List<Integer> text = new ArrayList<>();
        for (int i = 0; i < table.width(); i++) {
            int column = i;
            List<String> cells = rows.stream().map(row -> row.cell(column)).toList();
            long names = cells.stream()
                    .filter(cell -> table.isName(cell) && (text.isEmpty() || isWord(cell)))
                    .count();
            if (names > Math.max(1, cells.stream().filter(table::isValue).count())) {
                text.add(column);
            }
        }
        return text;
    }

    /** A consumer whose cells are all codes, such as + or "2 g", must be refused, and not taken for a second column of labels. */
    private static boolean isWord(String name) {
        return name.length() > 1 && Character.isLetter(name.charAt(0));
    }

    private static List<DataTable.Row> sample(DataTable table) {
        return table.rows().stream().limit(SAMPLED_ROWS).toList();
    }
}
