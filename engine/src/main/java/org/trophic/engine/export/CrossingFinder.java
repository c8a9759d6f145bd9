package org.trophic.engine.export;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.design.Design;
import org.trophic.engine.study.design.ListedValues;
import org.trophic.engine.study.text.Names;

/** Follows curves point by point, and tells where they cross a level. Tables and charts share it, so that they agree. */
@ApiStatus.Internal
public final class CrossingFinder {
    static final int BYTES_PER_CURVE = Double.BYTES + Integer.BYTES;

    private static final int GAP = -1;

    /**
     * A place where a curve crosses the level.
     *
     * @param at the value of the variable, which is certain to lie between {@code before} and {@code after}
     * @param rising whether the curve goes up as the variable does
     * @param nearest the point that is nearest to it
     */
    public record Crossing(double at, double before, double after, boolean rising, int nearest) {}

    private final IntToDoubleFunction places;
    private final boolean logarithmic;

    /** For each curve, how far its latest point that is clearly off the level lies from it; NaN if there is none. */
    private final double[] distances;

    /** Which point that is, or {@link #GAP} if one has followed. */
    private final int[] points;

    private long changesAcrossGaps;

    /** {@code places} gives the variable's value at each point. */
    public CrossingFinder(int curves, IntToDoubleFunction places, boolean logarithmic) {
        this.places = places;
        this.logarithmic = logarithmic;
        distances = new double[curves];
        points = new int[curves];
    }

    /** Why no crossings can be found along a variable; null if they can. */
    public static @Nullable String obstacle(Design design, int index) {
        Variable variable = design.variables().get(index);
        if (design.isSampled(index)) {
            return "crossings lie along a variable of a grid, and " + Names.quote(variable.name())
                    + " is drawn or comes from a table";
        }
        return variable.isNumeric() && variable.size() > 1 && isInOrder(variable)
                ? null
                : "for crossings, the values of " + Names.quote(variable.name())
                        + " must be two or more numbers in rising or falling order";
    }

    private static boolean isInOrder(Variable variable) {
        if (!(variable.values() instanceof ListedValues)) {
            return variable.number(0) != variable.number(variable.size() - 1);
        }
        double sign = Math.signum(variable.number(1) - variable.number(0));
        return IntStream.range(1, variable.size())
                .allMatch(i -> sign * (variable.number(i) - variable.number(i - 1)) > 0);
    }

    /**
     * Takes a curve's next point; point 0 starts it anew.
     *
     * @param distance from the level; NaN for a gap, across which no crossing is claimed
     * @param doubt within this of the level, a point is on neither side
     * @return the crossing that the point completes, if any
     */
    public @Nullable Crossing advance(int curve, int point, double distance, double doubt) {
        if (point == 0) {
            distances[curve] = Double.NaN;
        }
        if (Double.isNaN(distance)) {
            points[curve] = GAP;
        }
        if (!(Math.abs(distance) > doubt)) {
            return null;
        }
        boolean changes = Math.signum(distance) == -Math.signum(distances[curve]);
        changesAcrossGaps += changes && points[curve] == GAP ? 1 : 0;
        Crossing crossing =
                changes && points[curve] != GAP ? between(points[curve], distances[curve], point, distance) : null;
        distances[curve] = distance;
        points[curve] = point;
        return crossing;
    }

    /** How often a curve came back from a gap on the other side. */
    long changesAcrossGaps() {
        return changesAcrossGaps;
    }

    private Crossing between(int first, double firstDistance, int second, double secondDistance) {
        // Any points between the two are on the level, as far as can be told, and so say best where it is crossed.
        boolean neighbours = second == first + 1;
        double share = neighbours ? firstDistance / (firstDistance - secondDistance) : 0.5;
        double from = places.applyAsDouble(first);
        double to = places.applyAsDouble(second);
        return new Crossing(
                neighbours
                        ? interpolate(from, to, share)
                        : interpolate(places.applyAsDouble(first + 1), places.applyAsDouble(second - 1), share),
                Math.min(from, to),
                Math.max(from, to),
                (to > from) == (secondDistance > 0),
                first + (int) Math.round(share * (second - first)));
    }

    private double interpolate(double from, double to, double share) {
        return logarithmic ? from * StrictMath.pow(to / from, share) : from + share * (to - from);
    }
}
