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
        Style style,
        DecimalMark.Signs signs,
        Set<String> marks) {
    static final char NO_SEPARATOR = 0;

    /**
     * How a file was written.
     *
     * @param quotesWords whether its rows start with a quotation mark and its decimals have none, as in R's files
     */
    record Style(char separator, boolean quotesWords) {
        static final Style NO_TEXT = separatedBy(NO_SEPARATOR);

        static Style separatedBy(char separator) {
            return new Style(separator, false);
        }
    }

    static StudyException tooLarge(String name, int line) {
        return new StudyException(
                name, line, "", "the table has more than the limit of " + Numbers.count(Limits.CELLS) + " cells", "");
    }

    char separator() {
        return style.separator;
    }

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
                throw tooLarge(name, line);
            }
            rows.add(new DataTable.Row(line, cleaned));
        }

        boolean isEmpty() {
            return rows.isEmpty();
        }

        Grid build(Style style) {
            return build(style, 0);
        }

        /** {@code left} is the number of columns of the file before those that were added. */
        Grid build(Style style, int left) {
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
                    style,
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
        return new Grid(name, others, theirOrigin, style, signs, marks);
    }
}
