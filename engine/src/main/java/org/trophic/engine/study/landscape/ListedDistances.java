package org.trophic.engine.study.landscape;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.trophic.engine.study.text.Numbers;

/** Collects the distances between patches, and sees that each pair has exactly one. */
final class ListedDistances {
    /** Sums along a way round differently in its two directions. */
    private static final double TOLERANCE = 1e-9;

    private static final List<String> NO_WAY = List.of("inf", ".inf", "infinity", "∞", "none");

    private final Patches patches;
    private final double[][] matrix;

    private final boolean gapsAreNoWay;
    private final String remedyForGaps;

    ListedDistances(Patches patches, boolean gapsAreNoWay, String remedyForGaps) {
        this.patches = patches;
        this.gapsAreNoWay = gapsAreNoWay;
        this.remedyForGaps = remedyForGaps;
        matrix = new double[patches.count()][patches.count()];
        for (int patch = 0; patch < matrix.length; patch++) {
            Arrays.fill(matrix[patch], Double.NaN);
            matrix[patch][patch] = 0;
        }
    }

    static boolean saysNoWay(String cell) {
        return NO_WAY.contains(cell.toLowerCase(Locale.ROOT));
    }

    /**
     * From a matrix with NaN in its gaps. A triangle without a distance above 0 counts as empty.
     *
     * @param patchOf the patch of each of its rows and columns
     */
    PatchDistances ofMatrix(double[][] values, int[] patchOf, IntFunction<Place> rows) {
        boolean hasLower = hasTriangle(values, true);
        boolean hasUpper = hasTriangle(values, false);
        Place[] byPatch = new Place[values.length];
        for (int row = 0; row < values.length; row++) {
            Place place = rows.apply(row);
            byPatch[patchOf[row]] = place;
            for (int column = 0; column < values.length; column++) {
                boolean isFiller = column > row ? hasLower && !hasUpper : column < row && hasUpper && !hasLower;
                if (!isFiller) {
                    add(patchOf[row], patchOf[column], values[row][column], place);
                }
            }
        }
        return finish((earlier, later) -> byPatch[hasLower ? later : earlier]);
    }

    private static boolean hasTriangle(double[][] values, boolean lower) {
        return IntStream.range(0, values.length)
                .anyMatch(a -> IntStream.range(0, a)
                        .mapToDouble(b -> lower ? values[a][b] : values[b][a])
                        .anyMatch(value -> value > 0 && Double.isFinite(value)));
    }

    /** NaN is a gap, and infinity says that no way leads there. */
    void add(int from, int to, double distance, Place place) {
        if (Double.isNaN(distance) || (from == to && Double.isInfinite(distance))) {
            return;
        }
        double known = matrix[from][to];
        if (Double.isNaN(known) || isPrintOf(known, distance)) {
            matrix[from][to] = distance;
            matrix[to][from] = distance;
        } else if (from == to && distance != 0) {
            throw place.error(
                    "the distance of " + patches.describe(from) + " from itself is " + Numbers.format(distance),
                    "It must be 0. Weights and similarities go under 'links'.");
        } else if (Math.abs(known - distance) > TOLERANCE * Math.min(known, distance) && !isPrintOf(distance, known)) {
            throw place.error(
                    describe(from, to) + " is " + format(distance) + " here, but " + format(known) + " above",
                    "A distance is the same both ways: make the two agree, or give only one triangle.");
        }
    }

    /** R prints at least seven digits, but not equally many in each column. */
    private static boolean isPrintOf(double rounded, double finer) {
        double difference = Math.abs(rounded - finer);
        if (!(difference > TOLERANCE * finer && difference <= 1e-6 * finer)) {
            return false;
        }
        return difference <= 0.55 * BigDecimal.valueOf(rounded).ulp().doubleValue();
    }

    private static String format(double distance) {
        return Double.isInfinite(distance) ? "infinite" : Numbers.format(distance);
    }

    private String describe(int from, int to) {
        return "the distance between " + patches.describe(from) + " and " + patches.describe(to);
    }

    /** {@code places} tells where the distance of a pair should have stood. */
    PatchDistances finish(BiFunction<Integer, Integer, Place> places) {
        for (int later = 0; later < matrix.length; later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                if (Double.isNaN(matrix[later][earlier])) {
                    Place place = places.apply(earlier, later);
                    if (!gapsAreNoWay) {
                        throw place.error(describe(earlier, later) + " is missing", remedyForGaps);
                    }
                    add(earlier, later, Double.POSITIVE_INFINITY, place);
                }
            }
        }
        return new PatchDistances(patches.names(), matrix);
    }
}
