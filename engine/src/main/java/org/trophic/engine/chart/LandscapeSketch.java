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
    private static final int MAX_ALL_LINKED = 12;
    private static final int MAX_LINKS = 5_000;

    private LandscapeSketch() {}

    static Json of(Scenario scenario) {
        Landscape landscape = scenario.setup().landscape();
        List<double[]> places = places(landscape.distances());

        int[][] neighbours = landscape.topology().within(1);
        // A line between every two patches would say nothing, unless they are few and have no other order.
        boolean open = (places != null || landscape.patches() > MAX_ALL_LINKED)
                && !landscape.links().isDirected()
                && Arrays.stream(neighbours).allMatch(row -> row.length == neighbours.length - 1);
        List<int[]> links = open ? List.of() : links(landscape.links(), neighbours);
        return new Json()
                .with("patches", landscape.patches())
                .with("links", links.size() > MAX_LINKS ? List.of() : links)
                .with("linksOmitted", links.size() > MAX_LINKS)
                .with("directed", landscape.links().isDirected())
                .with("open", open)
                .with("names", landscape.names())
                .with("places", places)
                .with("geographic", landscape.distances() instanceof Distances.OnTheGlobe)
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

    /** East and north, in one unit or in degrees, which run on across the date line; null without coordinates. */
    private static @Nullable List<double[]> places(Distances distances) {
        if (distances instanceof Distances.OnAPlane plane) {
            return IntStream.range(0, plane.x().length)
                    .mapToObj(x -> new double[] {plane.x()[x], plane.y()[x]})
                    .toList();
        }
        if (distances instanceof Distances.OnTheGlobe globe) {
            double[] longitude = globe.longitude();
            return IntStream.range(0, globe.latitude().length)
                    .mapToObj(x -> new double[] {
                        longitude[x] - 360 * Math.rint((longitude[x] - longitude[0]) / 360), globe.latitude()[x]
                    })
                    .toList();
        }
        return null;
    }
}
