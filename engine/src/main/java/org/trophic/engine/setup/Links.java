package org.trophic.engine.setup;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** The weights, lengths and directions of the links that a {@link Topology} has. Patches count from 0. */
@ApiStatus.Internal
public final class Links {
    /** Every link runs both ways, with weight and length 1. */
    public static final Links ALIKE = new Links(List.of(), false);

    /** Its weight is above 0. */
    public record Link(int from, int to, double weight, double length) {}

    private static final Comparator<Link> BY_ENDS =
            Comparator.comparingInt(Link::from).thenComparingInt(Link::to);

    private final List<Link> listed;
    private final boolean directed;

    private Links(List<Link> listed, boolean directed) {
        this.listed = listed;
        this.directed = directed;
    }

    /** A pair of patches may be listed once in each direction. */
    public static Links of(List<Link> links, boolean directed) {
        return !directed && links.stream().allMatch(link -> link.weight == 1 && link.length == 1)
                ? ALIKE
                : new Links(links.stream().sorted(BY_ENDS).toList(), directed);
    }

    /** Empty for {@link #ALIKE}. */
    public List<Link> listed() {
        return listed;
    }

    public boolean isDirected() {
        return directed;
    }

    /** Whether every link runs both ways with the weight 1, whatever its length. */
    public boolean areUnweighted() {
        return !directed && listed.stream().allMatch(link -> link.weight == 1);
    }

    /** Whether every link has the length 1, so that a distance along them is a number of links. */
    public boolean haveUnitLengths() {
        return listed.stream().allMatch(link -> link.length == 1);
    }

    /** Of the way between two patches within reach. {@code upstream} is the share of a one-way link's weight that is open backward. */
    public double weight(int from, int to, double upstream) {
        Link forward = find(from, to);
        if (forward != null) {
            return forward.weight;
        }
        Link backward = find(to, from);
        return backward == null ? 1 : backward.weight * (directed ? upstream : 1);
    }

    private @Nullable Link find(int from, int to) {
        int place = listed.isEmpty() ? -1 : Collections.binarySearch(listed, new Link(from, to, 1, 1), BY_ENDS);
        return place < 0 ? null : listed.get(place);
    }
}
