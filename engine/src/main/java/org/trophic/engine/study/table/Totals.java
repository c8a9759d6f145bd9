package org.trophic.engine.study.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophic.engine.study.table.DataTable.Row;
import org.trophic.engine.study.text.Heading;

/** Knows the rows and columns that sum up the others. */
public final class Totals {
    static final String REASON = "totals, left out unless listed under 'keep'";

    private static final List<String> SUMS = Heading.vocabulary("""
            total totals sum sums 1sum grandtotal rowtotal rowtotals rowsum rowsums columntotal columnsum colsum colsums
            totaldiet diettotal dietsum sumofdiet totalflow totalflows throughflow throughput
            """);
    private static final List<String> MEANS = List.of("mean", "average");

    /** Spares the millions of labels in a design's table a closer look. */
    private static final Pattern LIKE_A_SUM = Pattern.compile("total|sum|through", Pattern.CASE_INSENSITIVE);

    private static final List<String> STATISTICS = Heading.vocabulary("""
            total totals subtotal sum mean average avg all overall gesamt summe somme totaal suma sd se stdev median min max count
            """);
    private static final int MAX_STATISTICS = 10;

    /** Totals are often rounded. */
    private static final double TOLERANCE = 0.01;

    private Totals() {}

    /** Only a whole label counts: Total (%) is one, and Total zooplankton is not. */
    public static boolean isSum(String label) {
        return label.length() > 2
                && !Character.isDigit(label.charAt(label.length() - 1))
                && LIKE_A_SUM.matcher(label).find()
                && SUMS.contains(Heading.of(label).core());
    }

    public static boolean isSumOrMean(String label) {
        return isSum(label) || MEANS.contains(Heading.of(label).core());
    }

    /** Labels such as Average or All ponds may be ordinary ones, so they must stand last, and the numbers of one must bear it out. */
    static TableLayout takeOut(TableLayout all, Predicate<Row> holdsData) {
        DataTable table = all.table();
        if (!table.keys().tidies()) {
            return all;
        }
        TableLayout rest = all.without(REASON, row -> isSum(table, row) && !holdsData.test(row));
        List<Row> rows = rest.rows();
        int foot = rows.size();
        while (foot > 0 && isStatistic(table, rows.get(foot - 1)) && !holdsData.test(rows.get(foot - 1))) {
            foot--;
        }
        List<Row> above = rows.subList(0, foot);
        List<Row> below = rows.subList(foot, rows.size());
        return above.size() > 1 && below.stream().limit(MAX_STATISTICS).anyMatch(row -> sumsUp(table, row, above))
                ? rest.without(
                        REASON, row -> row.line() >= below.get(0).line() && mayGo(onlyWord(table, row), table.keys()))
                : rest;
    }

    private static boolean isStatistic(DataTable table, Row row) {
        return Heading.of(onlyWord(table, row)).hasAny(STATISTICS);
    }

    /** Whether the row's only word says so. */
    static boolean isSum(DataTable table, Row row) {
        return row.cells().stream().anyMatch(Totals::isSum)
                && isSum(onlyWord(table, row))
                && mayGo(onlyWord(table, row), table.keys());
    }

    private static String onlyWord(DataTable table, Row row) {
        List<String> words = row.cells().stream().filter(table::isName).toList();
        return words.size() == 1 ? words.get(0) : "";
    }

    /** A study that skips the row has not misspelt its label. */
    private static boolean mayGo(String label, FileKeys keys) {
        return keys.skips(label) || !keys.keeps(label);
    }

    private static boolean sumsUp(DataTable table, Row total, List<Row> rows) {
        int[] columns = IntStream.range(0, total.width())
                .filter(column -> table.isNumber(total.cell(column)) && column > 0)
                .toArray();
        return columns.length > 0
                && IntStream.of(columns).allMatch(column -> {
                    double claimed = table.parse(total.cell(column));
                    double sum = rows.stream()
                            .mapToDouble(row -> table.parse(row.cell(column)))
                            .sum();
                    return DoubleStream.of(sum, sum / rows.size())
                            .anyMatch(found -> Math.abs(found - claimed) <= TOLERANCE * Math.abs(found));
                });
    }
}
