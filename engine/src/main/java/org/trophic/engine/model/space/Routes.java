package org.trophic.engine.model.space;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Reach;
import org.trophic.engine.setup.Setup;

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
    private final double[] arriving;

    private Routes(int[] starts) {
        this.starts = starts;
        partners = new int[starts[starts.length - 1]];
        leaving = new double[partners.length];
        arriving = new double[partners.length];
    }

    /** Splits each species' {@code amounts} equally among the patches within its reach. */
    public static Routes splitEqually(Setup setup, double[] amounts, Reach reach, double[] niches) {
        PopulationIndex index = PopulationIndex.of(setup);
        int[][][] targets = new int[index.species()][][];
        for (int i = 0; i < targets.length; i++) {
            if (amounts[i] != 0) {
                boolean asBefore = i > 0 && amounts[i - 1] != 0 && reach.of(i, niches) == reach.of(i - 1, niches);
                targets[i] =
                        asBefore ? targets[i - 1] : setup.landscape().topology().within(reach.of(i, niches));
            }
        }
        int[] starts = new int[index.size() + 1];
        for (int x = 0; x < index.patches(); x++) {
            for (int i = 0; i < targets.length; i++) {
                int p = index.population(i, x);
                starts[p + 1] = starts[p] + (amounts[i] == 0 ? 0 : targets[i][x].length);
            }
        }
        Routes routes = new Routes(starts);
        for (int i = 0; i < targets.length; i++) {
            for (int x = 0; amounts[i] != 0 && x < index.patches(); x++) {
                int connection = starts[index.population(i, x)];
                for (int y : targets[i][x]) {
                    routes.partners[connection] = index.population(i, y);
                    // A route's rate is rounded alike at both ends, so that no biomass is lost on the way.
                    routes.leaving[connection] = amounts[i] / targets[i][x].length;
                    routes.arriving[connection++] = amounts[i] / targets[i][y].length;
                }
            }
        }
        return routes;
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
        return arriving[connection];
    }

    /** The rate at which the population leaves. */
    public double emigration(int p) {
        return Arrays.stream(leaving, start(p), end(p)).sum();
    }

    /** Emigration plus immigration. */
    public double turnover(double[] biomass, int p) {
        double flow = 0;
        for (int connection = start(p); connection < end(p); connection++) {
            flow += leaving[connection] * biomass[p] + arriving[connection] * biomass[partners[connection]];
        }
        return flow;
    }

    /** Immigration less emigration, in plain doubles. */
    public double netImmigration(double[] biomass, int p) {
        double flow = 0;
        for (int connection = start(p); connection < end(p); connection++) {
            flow += arriving[connection] * biomass[partners[connection]] - leaving[connection] * biomass[p];
        }
        return flow;
    }

    /** Whether every route carries as much biomass as the route back, so that none is shifted. */
    public boolean areBalanced(PreciseVector biomass) {
        for (int p = 0; p < biomass.size(); p++) {
            for (int connection = start(p); connection < end(p); connection++) {
                int q = partners[connection];
                if (leaving[connection] != arriving[connection]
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
