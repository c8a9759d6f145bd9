package org.trophic.engine.model.space;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.setup.PopulationIndex;

/**
 * Directed routes between populations of one species, by dispersal or foraging. Each has a rate at which biomass leaves its
 * origin and one at which it arrives, both per unit of the origin's biomass.
 *
 * <p>The routes from p to q and back are kept together, as a <em>connection</em> of p to its partner q. A one-way route
 * has the rate 0 for the way back. The connections of p are numbered from {@code start(p)} up to {@code end(p)}.
 */
public final class Routes {
    private final int[] starts;
    private final int[] partners;
    private final double[] leaving;
    /** In double-double precision, so that rounding loses no biomass on the way, however fast it moves. */
    private final PreciseVector arriving;

    /** The density that arrives for each unit of it that leaves. */
    interface Yield {
        DD of(int species, int from, int to);
    }

    private Routes(int[] starts) {
        this.starts = starts;
        partners = new int[starts[starts.length - 1]];
        leaving = new double[partners.length];
        arriving = PreciseVector.zero(partners.length);
    }

    /** {@code departures} gives null for a species that stays put. */
    static Routes of(PopulationIndex index, IntFunction<@Nullable Departures> departures, Yield yield) {
        @Nullable Departures[] bySpecies = new Departures[index.species()];
        int[] starts = new int[index.size() + 1];
        for (int i = 0; i < bySpecies.length; i++) {
            int species = i;
            bySpecies[i] = departures.apply(i);
            forEachConnection(bySpecies[i], (x, y, out, back) -> starts[index.population(species, x) + 1]++);
        }
        for (int p = 0; p < index.size(); p++) {
            starts[p + 1] += starts[p];
        }
        Routes routes = new Routes(starts);
        int[] next = starts.clone();
        for (int i = 0; i < bySpecies.length; i++) {
            int species = i;
            forEachConnection(bySpecies[i], (x, y, out, back) -> {
                int connection = next[index.population(species, x)]++;
                routes.partners[connection] = index.population(species, y);
                routes.leaving[connection] = out;
                routes.arriving.addProduct(connection, back, yield.of(species, y, x));
            });
        }
        return routes;
    }

    private interface Connection {
        void visit(int patch, int partner, double out, double back);
    }

    private static void forEachConnection(@Nullable Departures departures, Connection action) {
        if (departures == null) {
            return;
        }
        // Targets ascend, so each patch meets its partners in the order in which it lists them.
        int[] met = new int[departures.targets().length];
        for (int x = 0; x < met.length; x++) {
            for (int k = 0; k < departures.targets()[x].length; k++) {
                int y = departures.targets()[x][k];
                double out = departures.rates()[x][k];
                double back = departures.rates()[y][met[y]++];
                if (out > 0 || back > 0) {
                    action.visit(x, y, out, back);
                }
            }
        }
    }

    public boolean any() {
        return partners.length > 0;
    }

    public boolean connects(int population) {
        return end(population) > start(population);
    }

    public int start(int population) {
        return starts[population];
    }

    public int end(int population) {
        return starts[population + 1];
    }

    public int partner(int connection) {
        return partners[connection];
    }

    /** The rate at which the population leaves for its partner. */
    public double leaving(int connection) {
        return leaving[connection];
    }

    /** The rate at which the partner arrives. */
    public double arriving(int connection) {
        return arriving.high()[connection];
    }

    /** What {@link #arriving} loses to rounding. */
    public double arrivingLow(int connection) {
        return arriving.low()[connection];
    }

    /** The rate at which the population leaves. */
    public double emigration(int p) {
        return Arrays.stream(leaving, start(p), end(p)).sum();
    }

    /** Emigration plus immigration. */
    public double turnover(double[] biomass, int p) {
        double flow = 0;
        for (int connection = start(p); connection < end(p); connection++) {
            flow += leaving[connection] * biomass[p] + arriving(connection) * biomass[partners[connection]];
        }
        return flow;
    }

    /** Immigration less emigration, in plain doubles. */
    public double netImmigration(double[] biomass, int p) {
        double flow = 0;
        for (int connection = start(p); connection < end(p); connection++) {
            flow += arriving(connection) * biomass[partners[connection]] - leaving[connection] * biomass[p];
        }
        return flow;
    }

    /** Whether every route carries as much biomass as the route back, so that none is shifted. */
    public boolean areBalanced(PreciseVector biomass) {
        for (int p = 0; p < biomass.size(); p++) {
            for (int connection = start(p); connection < end(p); connection++) {
                int q = partners[connection];
                if (leaving[connection] != arriving(connection)
                        || arrivingLow(connection) != 0
                        || biomass.high()[p] != biomass.high()[q]
                        || biomass.low()[p] != biomass.low()[q]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The populations that are present, or that immigrants will found. */
    public BitSet colonised(double[] biomass) {
        BitSet colonised = new BitSet();
        Deque<Integer> unvisited = IntStream.range(0, biomass.length)
                .filter(p -> biomass[p] > 0)
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
        unvisited.forEach(colonised::set);
        while (!unvisited.isEmpty()) {
            int p = unvisited.pop();
            for (int connection = start(p); connection < end(p); connection++) {
                if (leaving[connection] > 0 && !colonised.get(partners[connection])) {
                    colonised.set(partners[connection]);
                    unvisited.add(partners[connection]);
                }
            }
        }
        return colonised;
    }
}
