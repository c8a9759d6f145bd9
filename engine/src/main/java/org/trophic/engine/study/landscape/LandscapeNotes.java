package org.trophic.engine.study.landscape;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.setup.Distances;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.Topology;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.Value;

/** Tells the author what would show a misread landscape: patches that are cut off, and the range of the distances. */
public final class LandscapeNotes {
    private static final int MAX_LISTED = 20;
    private static final MathContext SHOWN = new MathContext(4);

    private final Landscape landscape;
    private final Value place;

    private LandscapeNotes(Landscape landscape, Value place) {
        this.landscape = landscape;
        this.place = place;
    }

    public static void tell(Landscape landscape, Connections connections, boolean hasCoordinates, Value place) {
        if (landscape.patches() == 1) {
            return;
        }
        LandscapeNotes notes = new LandscapeNotes(landscape, place);
        notes.tellParts();
        boolean measured = connections.measured();
        boolean given = landscape.distances() instanceof Distances.Given;
        if (given && (hasCoordinates || measured)) {
            place.note("the distances are those under 'distances', and not those of the "
                    + (hasCoordinates ? "coordinates" : "links' lengths"));
        } else if (hasCoordinates && (measured || connections.river())) {
            place.note("the distances are straight lines between the coordinates; to measure them along the links, "
                    + "leave the coordinates out, in a file with 'skip'");
        }
        if (given || hasCoordinates || measured) {
            notes.tellDistances();
        }
    }

    private void tellParts() {
        int patches = landscape.patches();
        List<String> isolated = new ArrayList<>();
        List<String> parts = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int first = 0; first < patches; first = seen.nextClearBit(first)) {
            int[] hops = landscape.topology().distancesFrom(first);
            int[] part = IntStream.range(first, patches)
                    .filter(patch -> hops[patch] != Topology.UNREACHABLE)
                    .toArray();
            Arrays.stream(part).forEach(seen::set);
            if (part.length == 1) {
                isolated.add(landscape.describe(first));
            } else {
                parts.add(part.length + " patches with " + landscape.describe(first));
            }
        }
        note("isolated patches, which have no link", isolated);
        note("parts that no link joins", parts.size() > 1 ? parts : List.of());
    }

    private void tellDistances() {
        double[][] matrix = landscape.distances().matrix();
        int[] nearest = null;
        int[] farthest = null;
        List<String> coinciding = new ArrayList<>();
        BitSet named = new BitSet();
        for (int a = 0; a < matrix.length; a++) {
            for (int b = a + 1; b < matrix.length; b++) {
                double distance = matrix[a][b];
                if (distance == 0 && !named.get(b)) {
                    named.set(b);
                    coinciding.add(pair(a, b));
                }
                if (distance > 0 && Double.isFinite(distance)) {
                    if (nearest == null || distance < matrix[nearest[0]][nearest[1]]) {
                        nearest = new int[] {a, b};
                    }
                    if (farthest == null || distance > matrix[farthest[0]][farthest[1]]) {
                        farthest = new int[] {a, b};
                    }
                }
            }
        }
        if (nearest != null && farthest != null) {
            place.note("distances" + (landscape.distances() instanceof Distances.AlongLinks ? " along the links" : "")
                    + " range from " + distance(matrix, nearest) + " to " + distance(matrix, farthest));
        }
        note("patches at the same place", coinciding);
    }

    private String distance(double[][] matrix, int[] pair) {
        return Numbers.format(BigDecimal.valueOf(matrix[pair[0]][pair[1]])
                        .round(SHOWN)
                        .doubleValue()) + (landscape.distances() instanceof Distances.OnTheGlobe ? " km" : "") + " ("
                + pair(pair[0], pair[1]) + ")";
    }

    private String pair(int a, int b) {
        return Names.shorten(landscape.describe(a)) + " and " + Names.shorten(landscape.describe(b));
    }

    private void note(String what, List<String> cases) {
        if (!cases.isEmpty()) {
            place.note(what + " " + Names.counted(cases, MAX_LISTED));
        }
    }
}
