package org.trophic.engine.model.web;

import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Web;

/**
 * The species of one scenario, before space comes in.
 *
 * @param interactions a matrix for each patch, row by row, or a single one for all
 * @param observed the biomasses from which the growth rates follow, or empty
 * @param niches ascending, or empty unless the web is a niche web
 */
public record Community(double[][] interactions, PreciseVector growth, double[] pace, double[] observed, double[] niches) {
    static final double[] NONE = {};

    public static Community of(Scenario scenario) throws Rejection {
        Web web = scenario.setup().web();
        double[] point = scenario.point();
        if (web instanceof Web.FoodChain chain) {
            return ofChain(chain, point);
        }
        if (web instanceof Web.FromMatrix given) {
            return ofWeb(given.interactions().at(point), given.vitals(), point);
        }
        if (web instanceof Web.FromLinks linked) {
            return ofWeb(interactions(linked, point), linked.vitals(), point);
        }
        if (web instanceof Web.Niche niche) {
            return NicheWeb.draw(niche, scenario);
        }
        throw new IllegalArgumentException("a bare Jacobian has no community");
    }

    public int species() {
        return pace.length;
    }

    double[] in(int patch) {
        return interactions[interactions.length == 1 ? 0 : patch];
    }

    /** The effect of species {@code j} on species {@code i}. */
    public double effect(int patch, int i, int j) {
        return in(patch)[i * species() + j];
    }

    public boolean eats(int patch, int consumer, int resource) {
        return effect(patch, consumer, resource) > 0 && effect(patch, resource, consumer) < 0;
    }

    private static Community ofChain(Web.FoodChain chain, double[] point) {
        int levels = chain.species();
        double ea = chain.ea().at(point);
        double ma = chain.ma().at(point);
        double selfRegulation = chain.selfRegulation().at(point);
        double metabolicRatio = ma * chain.epsilon().at(point) / ea;
        double[] interactions = new double[levels * levels];
        double[] growth = new double[levels];
        double[] pace = new double[levels];
        for (int level = 0; level < levels; level++) {
            int diagonal = level * levels + level;
            interactions[diagonal] = -1;
            if (level > 0) {
                interactions[diagonal - 1] = ea;
                interactions[diagonal - levels] = -ma;
            }
            growth[level] = (level == 0 ? chain.g().at(point) : -chain.r().at(point)) / selfRegulation;
            pace[level] = level == 0 ? selfRegulation : pace[level - 1] * metabolicRatio;
        }
        return new Community(new double[][] {interactions}, PreciseVector.of(growth), pace, NONE, NONE);
    }

    private static double[] interactions(Web.FromLinks web, double[] point) {
        int species = web.species();
        double[] interactions = new double[species * species];
        double[] strengths = web.strengths().at(point);
        for (int i = 0; i < species; i++) {
            interactions[i * species + i] = -1;
        }
        for (int i = 0; i < strengths.length; i++) {
            Web.Link link = web.links().get(i);
            interactions[link.consumer() * species + link.resource()] +=
                    web.epsilon().at(point) * strengths[i];
            interactions[link.resource() * species + link.consumer()] -= strengths[i];
        }
        return interactions;
    }

    private static Community ofWeb(double[] interactions, Web.Vitals vitals, double[] point) {
        double[] values = vitals.values().at(point);
        PreciseVector growth = PreciseVector.of(values);
        if (vitals.observed()) {
            PreciseVector biomass = growth;
            growth = PreciseVector.zero(values.length);
            for (int i = 0; i < values.length; i++) {
                for (int j = 0; j < values.length; j++) {
                    growth.addProduct(i, -interactions[i * values.length + j], biomass, j);
                }
            }
            DoubleDouble.normalize(growth.high(), growth.low());
        }
        return new Community(
                new double[][] {interactions},
                growth,
                vitals.pace().at(point),
                vitals.observed() ? values : NONE,
                NONE);
    }
}
