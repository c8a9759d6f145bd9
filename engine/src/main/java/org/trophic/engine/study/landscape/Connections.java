package org.trophic.engine.study.landscape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Distances;
import org.trophic.engine.setup.Links;
import org.trophic.engine.setup.Topology;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/**
 * How the patches are linked.
 *
 * @param measured whether the links have lengths of their own
 */
public record Connections(Topology topology, Links links, boolean measured, boolean river) {

    /** From listed links, whose key is {@code source}. */
    public static Connections of(PatchLinks listed, int patches, Optional<Value> directed, Value source) {
        boolean oneWay = directed.map(Value::flag).orElse(listed.downstream());
        if (listed.downstream()) {
            source.note("read as a river of " + listed.size() + (listed.size() == 1 ? " link" : " links")
                    + (oneWay
                            ? ", which run downstream only; 'directed: false' would open them both ways"
                            : ", which run both ways"));
        }
        source.context()
                .hold(listed.size() * (1L + (listed.hasWeights() ? 1 : 0) + (listed.hasLengths() ? 1 : 0)), source);
        List<Links.Link> links = listed.toList();
        return new Connections(
                Topology.linked(
                        patches,
                        links.stream()
                                .map(link -> new int[] {link.from(), link.to()})
                                .toList()),
                Links.of(links, oneWay),
                listed.hasLengths(),
                listed.downstream());
    }

    /** From a topology with a name. Directed links run from the lower number to the higher, except for the one that closes a ring. */
    public static Connections of(String kind, Section landscape, int patches) {
        Topology topology = switch (kind) {
            case "line" -> Topology.line(patches);
            case "ring" -> Topology.ring(patches);
            case "grid" -> Topology.grid(patches, columns(landscape, patches));
            default -> Topology.complete(patches);
        };
        Value directed = landscape.find("directed").filter(Value::flag).orElse(null);
        if (directed == null) {
            return new Connections(topology, Links.ALIKE, false, false);
        }
        if (kind.equals("complete")) {
            directed.note(
                    "each patch is linked one way to all with higher numbers, which is probably not meant; give links or a topology");
        }
        int[][] neighbours = topology.within(1);
        List<Links.Link> links = new ArrayList<>();
        for (int from = 0; from < patches; from++) {
            for (int to : neighbours[from]) {
                if (kind.equals("ring") ? to == (from + 1) % patches : to > from) {
                    links.add(new Links.Link(from, to, 1, 1));
                }
            }
        }
        directed.context().hold(links.size(), directed);
        return new Connections(topology, Links.of(links, true), false, false);
    }

    private static int columns(Section landscape, int patches) {
        int columns = landscape
                .find("columns")
                .map(value -> value.whole(1, patches))
                .orElse((int) Math.round(Math.sqrt(patches)));
        if (!landscape.has("columns") && columns * columns != patches) {
            throw landscape.get("topology").error(patches + " patches do not make a square grid", "Add 'columns'.");
        }
        if (patches % columns != 0) {
            throw landscape.get("columns").error(patches + " patches do not fill rows of " + columns, "");
        }
        return columns;
    }

    /** Without the links of a complete landscape between patches that no way joins. Other links must not contradict the distances. */
    public Connections withinReachOf(PatchDistances given, Patches patches, Value place) {
        double[][] matrix = given.matrix();
        if (Arrays.stream(matrix).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            return this;
        }
        int[][] neighbours = topology.within(1);
        List<int[]> pairs = new ArrayList<>();
        for (int from = 0; from < matrix.length; from++) {
            for (int to : neighbours[from]) {
                if (Double.isInfinite(matrix[from][to]) && !topology.isComplete()) {
                    throw place.error(
                            patches.describe(from) + " and " + patches.describe(to)
                                    + " are linked, but no way leads between them",
                            "Give them a distance, or remove the link.");
                }
                if (from < to && Double.isFinite(matrix[from][to])) {
                    pairs.add(new int[] {from, to});
                }
            }
        }
        long all = (long) matrix.length * (matrix.length - 1) / 2;
        if (topology.isComplete()) {
            place.note("no way leads between " + Numbers.count((double) (all - pairs.size())) + " of the "
                    + Numbers.count((double) all) + " pairs, so those are not linked");
        }
        return new Connections(Topology.linked(matrix.length, pairs), links, measured, river);
    }

    /** Those that the study gives, else those of the coordinates, else the shortest ways along these links. */
    public Distances distances(@Nullable PatchDistances given, @Nullable Coordinates coordinates) {
        if (given != null) {
            return new Distances.Given(given.matrix());
        }
        return coordinates == null ? new Distances.AlongLinks(topology, links) : coordinates.distances();
    }
}
