package org.trophic.engine.model.web;

import java.util.ArrayList;
import java.util.List;
import org.trophic.engine.model.feeding.Effect;
import org.trophic.engine.model.feeding.FeedingLink;
import org.trophic.engine.model.feeding.Interactions;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Web;

/** The food chain of Barbier and Loreau (2019), in the units of Quévreux, Barbier and Loreau (2021). Levels count from 0. */
public final class FoodChains {
    private FoodChains() {}

    /** The producer grows at the rate g and every consumer loses r, both in units of the self-regulation D. */
    public static double growth(int level, double g, double r, double selfRegulation) {
        return (level == 0 ? g : -r) / selfRegulation;
    }

    /** The pace of a level over that of its prey: m = ma·ε/ea. The producer's pace is D. */
    public static double paceRatio(double ea, double ma, double epsilon) {
        return ma * epsilon / ea;
    }

    static Community community(Web.FoodChain chain, Scenario scenario) {
        double[] point = scenario.point();
        double ea = chain.ea().at(point);
        double ma = chain.ma().at(point);
        double selfRegulation = chain.selfRegulation().at(point);
        double paceRatio = paceRatio(ea, ma, chain.epsilon().at(point));
        Interactions interactions = new Interactions(new ArrayList<>(), new ArrayList<>());
        double[] growth = new double[chain.species()];
        double[] pace = new double[growth.length];
        for (int level = 0; level < growth.length; level++) {
            interactions.others().add(new Effect(level, level, -1));
            if (level > 0) {
                interactions.links().add(new FeedingLink(level - 1, level, ea, ma, 0));
            }
            growth[level] = growth(level, chain.g().at(point), chain.r().at(point), selfRegulation);
            pace[level] = level == 0 ? selfRegulation : pace[level - 1] * paceRatio;
        }
        return Community.of(scenario, List.of(interactions), growth, pace, Community.NONE);
    }
}
