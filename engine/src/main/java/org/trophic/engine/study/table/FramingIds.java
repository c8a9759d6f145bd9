package org.trophic.engine.study.table;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.trophic.engine.study.table.DataTable.Row;

/**
 * Tells ids in the first row and column of a matrix, with a 0 in its corner as Circuitscape writes it, from the distances to one more
 * patch. Both give a symmetric square with 0 on its diagonal, so the numbers must decide.
 */
final class FramingIds {
    /** The first row of a smaller matrix too easily looks like ids by chance. */
    private static final int FEWEST = 3;

    private static final int SAMPLED = 100;

    private final DataTable table;
    private final List<String> ids;
    private final List<Row> rows;

    private FramingIds(DataTable table, List<String> ids, List<Row> rows) {
        this.table = table;
        this.ids = ids;
        this.rows = rows;
    }

    /** {@code expected} is the size that the matrix should have, or 0. Where the signs are too few, it warns. */
    static boolean areIn(DataTable table, Row top, List<Row> below, int expected) {
        List<String> ids = below.stream().map(row -> row.cell(0)).toList();
        if (!RowLabels.isId(top.cell(0))
                || !table.isZero(top.cell(0))
                || ids.size() < 2
                || !repeats(table, top, ids)
                || !ids.stream().allMatch(RowLabels::isId)
                || !RowLabels.couldBe(ids, table)) {
            return false;
        }
        if (table.keys().header().isPresent()) {
            return true;
        }
        int signs =
                expected == 0 ? new FramingIds(table, ids.subList(0, Math.min(SAMPLED, ids.size())), below).signs() : 0;
        boolean areIds = expected == ids.size() || signs > (ids.size() >= FEWEST ? 1 : 2);
        if (areIds) {
            table.note("the first row and column are read as ids; if they are values, write "
                    + table.keys().with("header: false"));
        } else if (signs > (ids.size() >= FEWEST ? 0 : 1)) {
            table.warn("the first row and column are read as values, but could be ids; say which with "
                    + table.keys().with("header: true") + " or 'header: false'");
        }
        return areIds;
    }

    /** One gap is let pass, so that it is refused as a missing id, and does not turn all of them into distances. */
    private static boolean repeats(DataTable table, Row top, List<String> ids) {
        int[] others = IntStream.range(0, ids.size())
                .filter(i -> table.parse(top.cell(i + 1)) != table.parse(ids.get(i)))
                .toArray();
        return top.width() <= ids.size() + 1
                && (others.length == 0
                        || (others.length == 1 && ids.size() > FEWEST && table.isMissing(top.cell(others[0] + 1))));
    }

    private int signs() {
        boolean counting = IntStream.range(0, ids.size()).allMatch(i -> id(i) == id(0) + i);
        // The distances along an even line count too, but only from 1.
        int counts = !counting ? 0 : id(0) > ids.size() && ids.size() >= FEWEST ? 2 : id(0) == 1 ? 1 : 0;
        // As distances, they would break the triangle inequality by a factor of two.
        boolean noDistances =
                pairs((a, b) -> inner(a, b) >= 2 * (id(a) + id(b)) || 2 * inner(a, b) <= Math.abs(id(a) - id(b))) > 0;
        long fractions = pairs((a, b) -> inner(a, b) % 1 > 0);
        // Among many measured distances, no row is all whole numbers.
        boolean mostlyFractions = ids.size() > FEWEST && 2 * fractions > (long) ids.size() * (ids.size() - 1);
        return counts + (noDistances ? 1 : 0) + (mostlyFractions ? 2 : fractions > 0 ? 1 : 0);
    }

    private long pairs(BiPredicate<Integer, Integer> test) {
        return IntStream.range(0, ids.size())
                .mapToLong(a -> IntStream.range(0, ids.size())
                        .filter(b -> a != b && test.test(a, b))
                        .count())
                .sum();
    }

    private double id(int place) {
        return Double.parseDouble(ids.get(place));
    }

    private double inner(int row, int column) {
        return table.parse(rows.get(row).cell(column + 1));
    }
}
