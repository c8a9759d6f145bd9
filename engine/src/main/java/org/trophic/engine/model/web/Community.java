package org.trophic.engine.model.web;

import java.util.List;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.feeding.Interactions;
import org.trophic.engine.model.feeding.LocalDynamics;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Web;

/**
 * The species of one scenario, before space comes in.
 *
 * @param interactions those of each patch, or a single item for all
 * @param observed the biomasses from which the growth rates follow, or empty
 * @param niches ascending, or empty unless the web is a niche web
 */
public record Community(
        List<Interactions> interactions, PreciseVector growth, double[] pace, double[] observed, double[] niches) {
    static final double[] NONE = {};

    public static Community of(Scenario scenario) throws Rejection {
        Web web = scenario.setup().web();
        double[] point = scenario.point();
        if (web instanceof Web.FoodChain chain) {
            return FoodChains.community(chain, point);
        }
        if (web instanceof Web.FromMatrix given) {
            return ofMatrix(given.interactions().at(point), given.vitals(), point);
        }
        if (web instanceof Web.FromLinks linked) {
            return ofMatrix(matrix(linked, point), linked.vitals(), point);
        }
        if (web instanceof Web.Niche niche) {
            return NicheWeb.draw(niche, scenario);
        }
        throw new IllegalArgumentException("a bare Jacobian has no community");
    }

    public boolean isTheSameEverywhere() {
        return interactions.size() == 1;
    }

    public Interactions in(int patch) {
        return interactions.get(isTheSameEverywhere() ? 0 : patch);
    }

    /** Through a matrix, so that a cannibal's link, or the two links of a mutual pair, count by their net effect. */
    private static double[] matrix(Web.FromLinks web, double[] point) {
        int species = web.species();
        double[] matrix = new double[species * species];
        double[] strengths = web.strengths().at(point);
        for (int i = 0; i < species; i++) {
            matrix[i * species + i] = -1;
        }
        for (int i = 0; i < strengths.length; i++) {
            Web.Link link = web.links().get(i);
            matrix[link.consumer() * species + link.resource()] += web.epsilon().at(point) * strengths[i];
            matrix[link.resource() * species + link.consumer()] -= strengths[i];
        }
        return matrix;
    }

    private static Community ofMatrix(double[] matrix, Web.Vitals rates, double[] point) {
        double[] given = rates.values().at(point);
        Interactions interactions = Interactions.ofMatrix(given.length, matrix);
        return new Community(
                List.of(interactions),
                rates.observed() ? LocalDynamics.growthBalancing(interactions, given) : PreciseVector.of(given),
                rates.pace().at(point),
                rates.observed() ? given : NONE,
                NONE);
    }
}
