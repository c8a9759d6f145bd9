package org.trophic.engine.model.web;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Randomness;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.feeding.Interactions;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Web;

/** Draws a food web from the niche model of Williams and Martinez (2000), with strengths that vary between patches. */
final class NicheWeb {
    static final int MAX_DRAWS = 100_000;
    /** In multiply-adds, so that a large web gives up after seconds too. */
    private static final double MAX_WORK = 2e10;

    private final Web.Niche model;
    private final double[] point;
    private final int species;
    private final UniformRandomProvider random;
    private final ZigguratSampler.NormalizedGaussian gaussian;

    private NicheWeb(Web.Niche model, Scenario scenario) {
        this.model = model;
        point = scenario.point();
        species = model.species();
        random = Randomness.forWeb(scenario);
        gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    }

    static Community draw(Web.Niche model, Scenario scenario) throws Rejection {
        NicheWeb web = new NicheWeb(model, scenario);
        int draws = (int) Math.max(10, Math.min(MAX_DRAWS, MAX_WORK / Math.pow(model.species(), 3)));
        for (int draw = 0; draw < draws; draw++) {
            Community community = web.attempt(scenario.setup().patches());
            if (community != null) {
                return community;
            }
        }
        throw Rejection.failed(
                "none of " + draws
                        + " niche webs was connected and had a positive equilibrium in every patch; try fewer species or weaker interactions");
    }

    private @Nullable Community attempt(int patches) {
        double[] niches = new double[species];
        Arrays.setAll(niches, i -> random.nextDouble());
        Arrays.sort(niches);
        List<Web.Link> links = links(niches);
        if (!isConnected(links)) {
            return null;
        }
        double[] strengths = new double[links.size()];
        Arrays.setAll(
                strengths,
                i -> cutNormal(model.strength().at(point), model.strengthSd().at(point)));
        double[] ones = new double[species];
        Arrays.fill(ones, 1);
        double[][] interactions = new double[patches][species * species];
        for (double[] patch : interactions) {
            for (int i = 0; i < species; i++) {
                patch[i * species + i] = -1;
            }
            for (int i = 0; i < strengths.length; i++) {
                double strength = cutNormal(strengths[i], model.patchSd().at(point));
                patch[links.get(i).consumer() * species + links.get(i).resource()] = strength;
                patch[links.get(i).resource() * species + links.get(i).consumer()] = -strength;
            }
            if (!isFeasible(patch, ones)) {
                return null;
            }
        }
        return new Community(
                Arrays.stream(interactions)
                        .map(patch -> Interactions.ofMatrix(species, patch))
                        .toList(),
                PreciseVector.of(ones),
                ones,
                Community.NONE,
                niches);
    }

    private List<Web.Link> links(double[] niches) {
        // The relative width of a diet follows Beta(1, β), whose mean 2C gives the connectance C.
        double beta = 1 / (2 * model.connectance().at(point)) - 1;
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

    private boolean isFeasible(double[] interactions, double[] growth) {
        double[][] matrix = new double[species][];
        Arrays.setAll(matrix, row -> Arrays.copyOfRange(interactions, row * species, (row + 1) * species));
        for (double minusBiomass : DenseAlgebra.forSize(species).lu(matrix).solve(growth)) {
            if (!(minusBiomass < 0)) {
                return false;
            }
        }
        return true;
    }

    private double cutNormal(double mean, double sd) {
        return Math.max(0, mean + sd * gaussian.sample());
    }
}
