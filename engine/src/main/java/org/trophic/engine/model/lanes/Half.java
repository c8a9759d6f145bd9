package org.trophic.engine.model.lanes;

import java.util.List;
import java.util.stream.Stream;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.feeding.Effect;
import org.trophic.engine.model.feeding.FeedingLink;
import org.trophic.engine.model.lanes.Terms.Kind;
import org.trophic.engine.model.space.Movement;
import org.trophic.engine.model.space.Placement;
import org.trophic.engine.model.space.Routes;
import org.trophic.engine.model.web.Community;
import org.trophic.engine.setup.Kernel;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.Params;
import org.trophic.engine.setup.Passage;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Setup;

/** The two halves of a scenario's equation. Their coefficients come from the same code as those of the general path. */
enum Half {
    LOCAL {
        @Override
        Stream<Params> parameters(Setup setup) {
            return Stream.concat(
                    setup.web().parameters().stream(),
                    Stream.of(
                            setup.feeding().handling(),
                            Params.of(List.of(setup.feeding().hill())),
                            setup.feeding().interference(),
                            setup.foraging().effort(),
                            setup.landscape().gamma(),
                            setup.landscape().omega(),
                            setup.landscape().area()));
        }

        @Override
        Terms of(Scenario scenario) throws Rejection {
            Community community = Community.of(scenario);
            Routes foraging = Movement.foraging(scenario, community.niches());
            Placement placed = Placement.of(scenario, community, foraging);
            PopulationIndex index = PopulationIndex.of(scenario.setup());
            Terms terms = new Terms(2
                    + 5 * index.size()
                    + placed.interactions().others().size()
                    + 3 * placed.interactions().links().size());
            for (int i = 0; i < index.species(); i++) {
                terms.add(Kind.PACE, i, i, community.pace()[i]);
            }
            for (int p = 0; p < index.size(); p++) {
                terms.add(
                        Kind.GROWTH,
                        p,
                        p,
                        placed.growth().high()[p],
                        placed.growth().low()[p]);
            }
            addInteractions(placed, terms);
            addStarts(scenario, community.observed(), foraging.any(), terms);
            return terms;
        }
    },

    MOVEMENT {
        @Override
        Stream<Params> parameters(Setup setup) {
            Passage passage = setup.dispersal().passage();
            Kernel kernel = passage.kernel();
            return Stream.concat(
                    Stream.of(
                            setup.dispersal().rate(),
                            passage.upstream(),
                            passage.mortality(),
                            setup.landscape().area()),
                    kernel == null
                            ? Stream.empty()
                            : Stream.of(kernel.scale(), kernel.cutoff(), Params.of(List.of(kernel.exponent()))));
        }

        @Override
        Terms of(Scenario scenario) {
            // Only a random web has niches.
            Routes routes = Movement.dispersal(
                    scenario, scenario.setup().dispersal().rate().at(scenario.point()), new double[0]);
            int size = scenario.setup().populations();
            Terms terms = new Terms(2 * routes.end(size - 1));
            for (int p = 0; p < size; p++) {
                for (int connection = routes.start(p); connection < routes.end(p); connection++) {
                    int q = routes.partner(connection);
                    terms.add(Kind.LEAVING, p, q, routes.leaving(connection));
                    terms.add(Kind.ARRIVING, p, q, routes.arriving(connection), routes.arrivingLow(connection));
                }
            }
            return terms;
        }
    };

    /** All that {@link #of} reads. It gets NaN for any other variable, so one that is forgotten here cannot take another scenario's value. */
    abstract Stream<Params> parameters(Setup setup);

    abstract Terms of(Scenario scenario) throws Rejection;

    private static void addInteractions(Placement placed, Terms terms) {
        for (Effect effect : placed.interactions().others()) {
            terms.add(Kind.EFFECT, effect.affected(), effect.cause(), effect.strength());
        }
        List<FeedingLink> links = placed.interactions().links();
        for (FeedingLink link : links) {
            terms.add(Kind.GAIN, link.consumer(), link.resource(), link.gain());
            terms.add(Kind.SATURATION, link.consumer(), link.resource(), link.saturation());
            terms.add(Kind.LOSS, link.resource(), link.consumer(), link.loss());
        }
        if (!placed.response().isLinear(links)) {
            double[] interference = placed.response().interference();
            for (int p = 0; p < interference.length; p++) {
                terms.add(Kind.INTERFERENCE, p, p, interference[p]);
            }
            terms.add(Kind.HILL_EXCESS, 0, 0, placed.response().hill() - 1);
        }
    }

    private static void addStarts(Scenario scenario, double[] observed, boolean forages, Terms terms) {
        Landscape landscape = scenario.setup().landscape();
        PopulationIndex index = PopulationIndex.of(scenario.setup());
        double[] gamma = landscape.gamma().at(scenario.point());
        double[] omega = landscape.omega().at(scenario.point());
        boolean equal = true;
        for (int x = 0; x < gamma.length; x++) {
            equal &= gamma[x] == gamma[0] && omega[x] == omega[0];
            for (int i = 0; i < observed.length; i++) {
                int p = index.population(i, x);
                terms.add(Kind.OBSERVED, p, p, observed[i]);
                terms.add(Kind.RESTS_AS_OBSERVED, p, p, !forages && gamma[x] == 1 && omega[x] == 1 ? 1 : 0);
            }
        }
        terms.add(Kind.EQUAL_PATCHES, 0, 0, equal ? 1 : 0);
    }
}
