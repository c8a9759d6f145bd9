package org.trophic.engine.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Distances;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.Links;
import org.trophic.engine.setup.Scenario;

/** What a page needs to draw a scenario's patches and their links. */
final class LandscapeSketch {
    private static final int MAX_WITHOUT_PLACES = 200;
    private static final int MAX_LINKS = 2_000;

    private LandscapeSketch() {}

    /** Null if it is too large. */
    static @Nullable Json of(Scenario scenario) {
        Landscape landscape = scenario.setup().landscape();
        List<double[]> places = places(landscape.distances());
        if (places == null && landscape.patches() > MAX_WITHOUT_PLACES) {
            return null;
        }
        int[][] neighbours = landscape.topology().within(1);
        // On a map, a line between every two patches would say nothing.
        boolean open = places != null
                && !landscape.links().isDirected()
                && Arrays.stream(neighbours).allMatch(row -> row.length == neighbours.length - 1);
        List<int[]> links = open ? List.of() : links(landscape.links(), neighbours);
        return links.size() > MAX_LINKS
                ? null
                : new Json()
                        .with("patches", landscape.patches())
                        .with("links", links)
                        .with("directed", landscape.links().isDirected())
                        .with("open", open)
                        .with("names", landscape.names())
                        .with("places", places)
                        .with("areas", landscape.area().at(scenario.point()));
    }

    private static List<int[]> links(Links links, int[][] neighbours) {
        Stream<int[]> all = links.isDirected()
                ? links.listed().stream().map(link -> new int[] {link.from(), link.to()})
                : IntStream.range(0, neighbours.length)
                        .boxed()
                        .flatMap(x ->
                                Arrays.stream(neighbours[x]).filter(y -> y > x).mapToObj(y -> new int[] {x, y}));
        return all.limit(MAX_LINKS + 1).toList();
    }

    /** East and north, in one unit; null without coordinates. */
    private static @Nullable List<double[]> places(Distances distances) {
        if (distances instanceof Distances.OnAPlane plane) {
            return IntStream.range(0, plane.x().length)
                    .mapToObj(x -> new double[] {plane.x()[x], plane.y()[x]})
                    .toList();
        }
        if (distances instanceof Distances.OnTheGlobe globe) {
            double narrowing = StrictMath.cos(
                    Math.toRadians(Arrays.stream(globe.latitude()).average().orElseThrow()));
            return IntStream.range(0, globe.latitude().length)
                    .mapToObj(x -> new double[] {
                        narrowing * Math.IEEEremainder(globe.longitude()[x] - globe.longitude()[0], 360),
                        globe.latitude()[x]
                    })
                    .toList();
        }
        return null;
    }
}
