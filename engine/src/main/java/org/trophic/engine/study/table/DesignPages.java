package org.trophic.engine.study.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trophic.engine.batch.DataFrame;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.design.TableRows;
import org.trophic.engine.study.design.TableSummary;
import org.trophic.engine.study.text.Numbers;

/** Collects the rows of a design's table into pages, and finds each column's extremes on the way. */
final class DesignPages {
    private final String table;
    private final List<String> names;
    private final BitSet texts;
    private final List<DataFrame.ColumnBuilder> page;
    private final List<DataFrame> pages = new ArrayList<>();
    private final IntStream.Builder lines = IntStream.builder();
    private final TableSummary.Column[] summaries;
    private int rows;
    private int line;

    /** {@code texts} are the columns that are not numbers. */
    DesignPages(String table, List<String> names, BitSet texts) {
        if (names.isEmpty() || names.size() > Limits.VARIABLES) {
            throw new StudyException(
                    table,
                    0,
                    "",
                    "the table must have 1 to " + Limits.VARIABLES + " named columns, not " + names.size(),
                    "");
        }
        this.table = table;
        this.names = names;
        this.texts = texts;
        page = IntStream.range(0, names.size())
                .mapToObj(column -> new DataFrame.ColumnBuilder(
                        names.get(column), texts.get(column) ? DataFrame.Type.TEXT : DataFrame.Type.NUMBER))
                .toList();
        summaries = IntStream.range(0, names.size())
                .mapToObj(column -> new TableSummary.Column(names.get(column), texts.get(column), 0, 0, 0, 0))
                .toArray(TableSummary.Column[]::new);
    }

    /** Adds the row that stands on a line of the file. Each cell comes from the one function that suits its column. */
    void add(int itsLine, IntToDoubleFunction numbers, IntFunction<String> words) {
        line = itsLine;
        if ((rows + 1L) * names.size() > Limits.TABLE_CELLS) {
            throw new StudyException(
                    table,
                    line,
                    "",
                    "the table has more than the limit of " + Numbers.count(Limits.TABLE_CELLS) + " cells",
                    "Split it.");
        }
        for (int column = 0; column < names.size(); column++) {
            if (texts.get(column)) {
                page.get(column).set(rows % TableRows.PAGE_ROWS, words.apply(column));
            } else {
                addNumber(column, numbers.applyAsDouble(column));
            }
        }
        lines.add(line);
        if (++rows % TableRows.PAGE_ROWS == 0) {
            pages.add(DataFrame.take(TableRows.PAGE_ROWS, page));
        }
    }

    private void addNumber(int column, double value) {
        String name = names.get(column);
        if (!Double.isFinite(value)) {
            throw TableRows.error(
                    table,
                    line,
                    name,
                    Double.isNaN(value) ? "the value is missing" : "the value is not finite",
                    "Give a number, or remove the row.");
        }
        page.get(column).set(rows % TableRows.PAGE_ROWS, value);
        TableSummary.Column known = summaries[column];
        if (rows == 0) {
            summaries[column] = new TableSummary.Column(name, false, value, 0, value, 0);
        } else if (value < known.least()) {
            summaries[column] = new TableSummary.Column(name, false, value, rows, known.largest(), known.largestRow());
        } else if (value > known.largest()) {
            summaries[column] = new TableSummary.Column(name, false, known.least(), known.leastRow(), value, rows);
        }
    }

    TableRows finish() {
        if (rows == 0) {
            throw new StudyException(
                    table,
                    0,
                    "",
                    "the table has no rows",
                    "Give the variables' names, and below them a row for each scenario.");
        }
        if (rows % TableRows.PAGE_ROWS != 0) {
            pages.add(DataFrame.take(rows % TableRows.PAGE_ROWS, page));
        }
        int[] lineOf = lines.build().toArray();
        return TableRows.of(new TableSummary(table, rows, List.of(summaries), List.of()), pages, row -> lineOf[row]);
    }
}
