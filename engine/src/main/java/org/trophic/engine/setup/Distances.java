package org.trophic.engine.setup;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.numeric.Matrices;

/** How far apart the patches are. A distance is the same both ways, and infinite where no way leads. */
@ApiStatus.Internal
public sealed interface Distances {
    /** By patch and patch. The arrays are shared, so they must not be changed. */
    double[][] matrix();

    /** The median distance from a patch to its nearest; empty if no patch has one. */
    static OptionalDouble usualStep(double[][] distances) {
        double[] steps = Arrays.stream(distances)
                .flatMapToDouble(row -> apart(row).min().stream())
                .sorted()
                .toArray();
        return steps.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(steps[steps.length / 2]);
    }

    /** Those of a patch's distances that lead to another place. */
    static DoubleStream apart(double[] distances) {
        return Arrays.stream(distances).filter(distance -> distance > 0 && Double.isFinite(distance));
    }

    /** Rounding must not decide whether patches exactly as far apart as a limit are within it. */
    static boolean isWithin(double distance, double limit) {
        return distance <= limit * (1 + 1e-9);
    }

    record Given(double[][] matrix) implements Distances {}

    /** Straight lines, in the unit of the coordinates. */
    record OnAPlane(double[] x, double[] y) implements Computed {
        @Override
        public double[][] compute() {
            return symmetric(x.length, (a, b) -> StrictMath.hypot(x[a] - x[b], y[a] - y[b]));
        }
    }

    /** Great circles in km, between coordinates in degrees. */
    record OnTheGlobe(double[] latitude, double[] longitude) implements Computed {
        private static final double EARTH_RADIUS_KM = 6371.0088;

        @Override
        public double[][] compute() {
            double[] cosines = Arrays.stream(latitude)
                    .map(degrees -> StrictMath.cos(Math.toRadians(degrees)))
                    .toArray();
            return symmetric(latitude.length, (a, b) -> {
                double across = cosines[a] * cosines[b];
                double east = haversine(Math.IEEEremainder(longitude[a] - longitude[b], 360));
                double near = haversine(latitude[a] - latitude[b]) + across * east;
                return 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.min(1, Math.sqrt(near)));
            });
        }

        private static double haversine(double degrees) {
            double sine = StrictMath.sin(Math.toRadians(degrees) / 2);
            return sine * sine;
        }
    }

    /** The shortest ways along links, in either direction. */
    record AlongLinks(Topology topology, Links links) implements Computed {
        private record Stop(int patch, double distance) {}

        @Override
        public double[][] compute() {
            boolean counted = links.haveUnitLengths();
            List<List<Links.Link>> touching = Stream.<List<Links.Link>>generate(ArrayList::new)
                    .limit(topology.patches())
                    .toList();
            for (Links.Link link : links.listed()) {
                touching.get(link.from()).add(link);
                touching.get(link.to()).add(link);
            }
            double[][] rows = IntStream.range(0, topology.patches())
                    .mapToObj(origin -> counted ? linksFrom(origin) : lengthsFrom(origin, touching))
                    .toArray(double[][]::new);
            // Sums that run the other way round differently.
            return symmetric(rows.length, (a, b) -> rows[a][b]);
        }

        private double[] linksFrom(int origin) {
            return Arrays.stream(topology.distancesFrom(origin))
                    .mapToDouble(count -> count == Topology.UNREACHABLE ? Double.POSITIVE_INFINITY : count)
                    .toArray();
        }

        /** Dijkstra's search. */
        private static double[] lengthsFrom(int origin, List<List<Links.Link>> touching) {
            double[] best = new double[touching.size()];
            Arrays.fill(best, Double.POSITIVE_INFINITY);
            best[origin] = 0;
            PriorityQueue<Stop> open = new PriorityQueue<>(Comparator.comparingDouble(Stop::distance));
            for (Stop stop = new Stop(origin, 0); stop != null; stop = open.poll()) {
                if (stop.distance > best[stop.patch]) {
                    continue;
                }
                for (Links.Link link : touching.get(stop.patch)) {
                    int next = link.from() == stop.patch ? link.to() : link.from();
                    if (stop.distance + link.length() < best[next]) {
                        best[next] = stop.distance + link.length();
                        open.add(new Stop(next, best[next]));
                    }
                }
            }
            return best;
        }
    }

    /** Distances that are worked out when they are first needed. */
    sealed interface Computed extends Distances {
        /** One for all landscapes, because a sweep over them would otherwise keep a table for each. */
        LoadingCache<Computed, double[][]> KEPT = Caffeine.newBuilder()
                .maximumWeight(8_000_000)
                .weigher((Computed key, double[][] matrix) -> matrix.length * (matrix.length + 32))
                .executor(Runnable::run)
                .build(Computed::compute);

        double[][] compute();

        @Override
        default double[][] matrix() {
            return KEPT.get(this);
        }
    }

    private static double[][] symmetric(int patches, ToDoubleBiFunction<Integer, Integer> between) {
        double[][] matrix = Matrices.zero(patches);
        for (int a = 0; a < patches; a++) {
            for (int b = 0; b < a; b++) {
                matrix[a][b] = between.applyAsDouble(a, b);
                matrix[b][a] = matrix[a][b];
            }
        }
        return matrix;
    }
}
