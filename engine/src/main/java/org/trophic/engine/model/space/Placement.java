package org.trophic.engine.model.space;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.trophic.engine.model.feeding.Effect;
import org.trophic.engine.model.feeding.FeedingLink;
import org.trophic.engine.model.feeding.Interactions;
import org.trophic.engine.model.feeding.Response;
import org.trophic.engine.model.web.Community;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Scenario;

/** The growth and interactions of populations: those of species, scaled by patch and spread out by foraging. */
public record Placement(PreciseVector growth, Interactions interactions, Response response) {
    /** γ multiplies all that is between two species, and ω the positive growth rates. */
    public static Placement of(Scenario scenario, Community community, Routes foraging) {
        Landscape landscape = scenario.setup().landscape();
        double[] gamma = landscape.gamma().at(scenario.point());
        double[] omega = landscape.omega().at(scenario.point());
        double[] areas = landscape.area().at(scenario.point());
        double[] effort = scenario.setup().foraging().effort().at(scenario.point());
        PopulationIndex index = PopulationIndex.of(scenario.setup());
        List<FeedingLink> links = new ArrayList<>();
        List<Effect> others = new ArrayList<>();
        PreciseVector growth = PreciseVector.zero(index.size());
        for (int x = 0; x < index.patches(); x++) {
            for (int i = 0; i < index.species(); i++) {
                growth.addProduct(
                        index.population(i, x), community.growth().high()[i] > 0 ? omega[x] : 1, community.growth(), i);
            }
            for (Effect effect : community.in(x).others()) {
                others.add(new Effect(
                        index.population(effect.affected(), x),
                        index.population(effect.cause(), x),
                        effect.strength() * (effect.affected() == effect.cause() ? 1 : gamma[x])));
            }
            // Cannibals and mutual pairs eat each other only at home.
            Predicate<FeedingLink> staysHome = foraging.any() ? community.in(x).mutual() : link -> true;
            for (FeedingLink link : community.in(x).links()) {
                int consumer = index.population(link.consumer(), x);
                FeedingLink home = link.placed(
                        index.population(link.resource(), x),
                        consumer,
                        link.resource() == link.consumer() ? 1 : gamma[x]);
                if (!foraging.connects(consumer) || staysHome.test(link)) {
                    links.add(home);
                    continue;
                }
                links.add(home.times(1 - effort[link.consumer()]));
                // Foragers eat with the coefficients of their home patch.
                for (int trip = foraging.start(consumer); trip < foraging.end(consumer); trip++) {
                    int ground = index.patchOf(foraging.partner(trip));
                    links.add(home.placed(index.population(link.resource(), ground), consumer, foraging.leaving(trip))
                            .withLossTimes(areas[x] / areas[ground]));
                }
            }
        }
        return new Placement(
                growth, new Interactions(links, others), community.response().repeated(index.patches()));
    }
}
