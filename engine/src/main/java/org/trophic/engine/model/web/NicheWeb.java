package org.trophic.engine.model.web;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Randomness;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.feeding.Interactions;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Web;

/** A web from the {@link NicheModel} with random strengths that vary between patches, and a positive equilibrium in each. */
final class NicheWeb {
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
        return new NicheModel(model.species(), model.connectance().at(web.point), web.random)
                .first(
                        draw -> web.attempt(draw, scenario),
                        "and had a positive equilibrium in every patch; try fewer species or weaker interactions");
    }

    private @Nullable Community attempt(NicheModel.Draw draw, Scenario scenario) {
        List<Web.Link> links = draw.links();
        double[] strengths = new double[links.size()];
        Arrays.setAll(
                strengths,
                i -> cutNormal(model.strength().at(point), model.strengthSd().at(point)));
        double[] ones = new double[species];
        Arrays.fill(ones, 1);
        double[][] interactions = new double[scenario.setup().patches()][species * species];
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
        return Community.of(
                scenario,
                Arrays.stream(interactions)
                        .map(patch -> Interactions.ofMatrix(species, patch))
                        .toList(),
                ones,
                ones,
                draw.niches());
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
