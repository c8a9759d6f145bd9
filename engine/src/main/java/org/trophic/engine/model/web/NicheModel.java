package org.trophic.engine.model.web;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.setup.Web;

/** Draws who eats whom from the niche model of Williams and Martinez (2000), without cannibals or mutual pairs. */
final class NicheModel {
    private static final int MAX_DRAWS = 100_000;

    /** In multiply-adds, so that a large web gives up after seconds too. */
    private static final double MAX_WORK = 2e10;

    /** The species are sorted by their {@code niches}. */
    record Draw(double[] niches, List<Web.Link> links) {}

    private final int species;
    private final double connectance;
    private final UniformRandomProvider random;

    NicheModel(int species, double connectance, UniformRandomProvider random) {
        this.species = species;
        this.connectance = connectance;
        this.random = random;
    }

    /**
     * What {@code use} makes of the first connected web for which it does not return null.
     *
     * @param demand what it asks of a web, and what may help, for the message if none will do
     */
    <T> T first(Function<Draw, @Nullable T> use, String demand) throws Rejection {
        int draws = (int) Math.max(10, Math.min(MAX_DRAWS, MAX_WORK / Math.pow(species, 3)));
        for (int draw = 0; draw < draws; draw++) {
            double[] niches = new double[species];
            Arrays.setAll(niches, i -> random.nextDouble());
            Arrays.sort(niches);
            List<Web.Link> links = links(niches);
            T result = isConnected(links) ? use.apply(new Draw(niches, links)) : null;
            if (result != null) {
                return result;
            }
        }
        throw Rejection.failed("none of " + draws + " niche webs was connected " + demand);
    }

    private List<Web.Link> links(double[] niches) {
        // The relative width of a diet follows Beta(1, β), whose mean 2C gives the connectance C.
        double beta = 1 / (2 * connectance) - 1;
        boolean[][] eats = new boolean[species][species];
        for (int consumer = 1; consumer < species; consumer++) {
            double width = niches[consumer] * (1 - StrictMath.pow(1 - random.nextDouble(), 1 / beta));
            double centre = width / 2 + random.nextDouble() * (niches[consumer] - width / 2);
            for (int resource = 0; resource < species; resource++) {
                eats[consumer][resource] = Math.abs(niches[resource] - centre) <= width / 2;
            }
        }
        List<Web.Link> links = new ArrayList<>();
        for (int larger = 1; larger < species; larger++) {
            for (int smaller = 0; smaller < larger; smaller++) {
                if (eats[larger][smaller]) {
                    links.add(new Web.Link(smaller, larger));
                } else if (eats[smaller][larger]) {
                    links.add(new Web.Link(larger, smaller));
                }
            }
        }
        return links;
    }

    private boolean isConnected(List<Web.Link> links) {
        boolean[] reached = new boolean[species];
        reached[0] = true;
        int count = 1;
        for (int before = 0; count > before; ) {
            before = count;
            for (Web.Link link : links) {
                if (reached[link.resource()] != reached[link.consumer()]) {
                    reached[link.resource()] = true;
                    reached[link.consumer()] = true;
                    count++;
                }
            }
        }
        return count == species;
    }
}
