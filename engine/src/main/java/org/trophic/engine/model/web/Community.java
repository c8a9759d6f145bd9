package org.trophic.engine.model.web;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.feeding.Effect;
import org.trophic.engine.model.feeding.FeedingLink;
import org.trophic.engine.model.feeding.Interactions;
import org.trophic.engine.model.feeding.LocalDynamics;
import org.trophic.engine.model.feeding.Response;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.setup.Feeding;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Web;

/**
 * The species of one scenario, before space comes in.
 *
 * @param interactions those of each patch, or a single item for all
 * @param observed the biomasses from which the growth rates follow, or empty
 * @param niches ascending, or empty unless the web is a niche web
 */
public record Community(
        List<Interactions> interactions,
        Response response,
        PreciseVector growth,
        double[] pace,
        double[] observed,
        double[] niches) {
    static final double[] NONE = {};

    public static Community of(Scenario scenario) throws Rejection {
        return of(scenario, isNetted(scenario.setup()));
    }

    /**
     * Where links have given strengths and feeding is linear, a cannibal's link, or the two of a mutual pair, count by their net
     * effect. That leaves the equation as it is, but not the sum of its absolute terms or the signals for dispersal.
     */
    public static boolean isNetted(Setup setup) {
        return setup.web() instanceof Web.FromLinks && setup.feeding().isLinear();
    }

    /** With every link of a list kept as it is. */
    public static Community linkByLink(Scenario scenario) throws Rejection {
        return of(scenario, false);
    }

    private static Community of(Scenario scenario, boolean netted) throws Rejection {
        Web web = scenario.setup().web();
        double[] point = scenario.point();
        if (web instanceof Web.FoodChain chain) {
            return FoodChains.community(chain, scenario);
        }
        if (web instanceof Web.FromMatrix given) {
            return of(
                    scenario,
                    Interactions.ofMatrix(web.species(), given.interactions().at(point)),
                    given.vitals());
        }
        if (web instanceof Web.FromLinks linked) {
            Interactions listed = listed(linked, point);
            return of(scenario, netted ? listed.netted(web.species()) : listed, linked.vitals());
        }
        if (web instanceof Web.Metabolic metabolic) {
            return of(scenario, EnergyBudget.interactions(metabolic, point), metabolic.vitals());
        }
        if (web instanceof Web.Niche niche) {
            return NicheWeb.draw(niche, scenario);
        }
        if (web instanceof Web.Bioenergetic bioenergetic) {
            return Allometry.community(bioenergetic, scenario);
        }
        throw new IllegalArgumentException("a bare Jacobian has no community");
    }

    /** Adds the scenario's {@code feeding} to the interactions. */
    static Community of(
            Scenario scenario, List<Interactions> interactions, double[] growth, double[] pace, double[] niches) {
        Feeding feeding = scenario.setup().feeding();
        double[] point = scenario.point();
        return new Community(
                feeding.handling().isAlways(0)
                        ? interactions
                        : interactions.stream()
                                .map(ofPatch ->
                                        ofPatch.handledIn(feeding.handling().at(point)))
                                .toList(),
                new Response(feeding.hill().at(point), feeding.interference().at(point)),
                PreciseVector.of(growth),
                pace,
                NONE,
                niches);
    }

    private static Community of(Scenario scenario, Interactions interactions, Web.Vitals rates) {
        double[] given = rates.values().at(scenario.point());
        Community community =
                of(scenario, List.of(interactions), given, rates.pace().at(scenario.point()), NONE);
        return rates.observed() ? community.restingAt(given) : community;
    }

    private Community restingAt(double[] biomass) {
        return new Community(
                interactions, response, LocalDynamics.growthBalancing(in(0), response, biomass), pace, biomass, niches);
    }

    public boolean isTheSameEverywhere() {
        return interactions.size() == 1;
    }

    /** Each of the other patches keeps the interactions that it has. */
    public Community without(int patch) {
        List<Interactions> others = new ArrayList<>(interactions);
        if (!isTheSameEverywhere()) {
            others.remove(patch);
        }
        return new Community(others, response, growth, pace, observed, niches);
    }

    public Interactions in(int patch) {
        return interactions.get(isTheSameEverywhere() ? 0 : patch);
    }

    private static Interactions listed(Web.FromLinks web, double[] point) {
        double[] strengths = web.strengths().at(point);
        double efficiency = web.epsilon().at(point);
        return new Interactions(
                IntStream.range(0, strengths.length)
                        .mapToObj(i -> new FeedingLink(
                                web.links().get(i).resource(),
                                web.links().get(i).consumer(),
                                efficiency * strengths[i],
                                strengths[i],
                                0))
                        .toList(),
                IntStream.range(0, web.species())
                        .mapToObj(i -> new Effect(i, i, -1))
                        .toList());
    }
}
