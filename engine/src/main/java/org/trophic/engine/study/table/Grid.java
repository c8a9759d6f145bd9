package org.trophic.engine.study.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Numbers;

/**
 * The cells of a file or a sheet, trimmed, without its empty rows and the empty columns to its left.
 *
 * @param origin each column's place in the file, from 0
 * @param marks the words such as x and no that stand in more cells than the name of a species would
 */
record Grid(
        String name,
        List<DataTable.Row> rows,
        IntUnaryOperator origin,
        char separator,
        DecimalMark.Signs signs,
        Set<String> marks) {
    static final char NO_SEPARATOR = 0;

    /** Collects a file's rows, within the limit on its size. */
    static final class Builder {
        private final String name;
        private final List<DataTable.Row> rows = new ArrayList<>();
        private long cells;

        Builder(String name) {
            this.name = name;
        }

        void add(int line, List<String> raw) {
            List<String> cleaned = raw.stream().map(CellText::clean).toList();
            if (cleaned.stream().allMatch(CellText::isMissing)) {
                return;
            }
            cells += raw.size();
            if (cells > Limits.CELLS) {
                throw new StudyException(
                        name,
                        line,
                        "",
                        "the table has more than the limit of " + Numbers.count(Limits.CELLS) + " cells",
                        "");
            }
            rows.add(new DataTable.Row(line, cleaned));
        }

        boolean isEmpty() {
            return rows.isEmpty();
        }

        Grid build(char separator) {
            return build(separator, 0);
        }

        /** {@code left} is the number of columns of the file before those that were added. */
        Grid build(char separator, int left) {
            if (rows.isEmpty()) {
                throw new StudyException(name, 0, "", "the table is empty", "");
            }
            int margin = rows.stream()
                    .mapToInt(row -> (int)
                            row.cells().stream().takeWhile(String::isEmpty).count())
                    .min()
                    .orElseThrow();
            rows.replaceAll(row -> new DataTable.Row(
                    row.line(), row.cells().subList(margin, row.cells().size())));
            return new Grid(
                    name,
                    rows,
                    column -> left + margin + column,
                    separator,
                    DecimalMark.Signs.of(rows.stream().flatMap(row -> row.cells().stream())),
                    marks());
        }

        private Set<String> marks() {
            Set<String> seen = new HashSet<>();
            return rows.stream()
                    .flatMap(row -> row.cells().stream().skip(1))
                    .filter(DataTable::isMarkWord)
                    .map(word -> word.toLowerCase(Locale.ROOT))
                    .filter(word -> !seen.add(word))
                    .collect(Collectors.toSet());
        }
    }

    /** Other cells of the same file, such as a choice of its columns. */
    Grid with(List<DataTable.Row> others, IntUnaryOperator theirOrigin) {
        return new Grid(name, others, theirOrigin, separator, signs, marks);
    }
}
