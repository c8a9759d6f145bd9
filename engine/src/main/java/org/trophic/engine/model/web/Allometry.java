package org.trophic.engine.model.web;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.model.Randomness;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.feeding.Effect;
import org.trophic.engine.model.feeding.FeedingLink;
import org.trophic.engine.model.feeding.Interactions;
import org.trophic.engine.setup.Params;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Web;

/**
 * The bioenergetic model, in which every rate follows from body mass, with the defaults of EcologicalNetworksDynamics.jl.
 * Masses are relative to the smallest producer's, whose growth rate is the unit of time.
 */
final class Allometry {
    private final Web.Bioenergetic web;
    private final Diets diets;
    private final double[] mass;
    private final double[] growth;

    private Allometry(Web.Bioenergetic web, List<Web.Link> links, double[] point) throws Rejection {
        this.web = web;
        diets = new Diets(web.species(), links);
        double[] absolute = web.mass() != null
                ? web.mass().at(point)
                : Arrays.stream(diets.trophicLevels())
                        .map(level -> StrictMath.pow(web.massRatio().at(point), level - 1))
                        .toArray();
        double unit = IntStream.range(0, absolute.length)
                .filter(diets::isProducer)
                .mapToDouble(i -> absolute[i])
                .min()
                .orElseThrow();
        mass = Arrays.stream(absolute).map(value -> value / unit).toArray();
        growth = new double[mass.length];
        for (int i = 0; i < mass.length; i++) {
            if (!(mass[i] > 0 && Double.isFinite(mass[i]))) {
                throw Rejection.failed("the mass of " + web.describe(i) + " is too extreme to be represented");
            }
            growth[i] = StrictMath.pow(mass[i], -0.25) * (diets.isProducer(i) ? 1 : isVertebrate(i) ? -0.88 : -0.314);
        }
    }

    static Community community(Web.Bioenergetic web, Scenario scenario) throws Rejection {
        double[] point = scenario.point();
        NicheModel.Draw drawn = web.connectance() == null
                ? new NicheModel.Draw(Community.NONE, web.links())
                : new NicheModel(web.species(), web.connectance().at(point), Randomness.forWeb(scenario))
                        .first(
                                draw -> new Diets(web.species(), draw.links())
                                                .unfed()
                                                .isEmpty()
                                        ? draw
                                        : null,
                                "and fed by its producers; try a higher connectance");
        Allometry rates = new Allometry(web, drawn.links(), point);
        double hill = scenario.setup().feeding().hill().at(point);
        double[] halfSaturation = web.halfSaturation().at(point);
        double[] capacity = web.capacity().at(point);
        Interactions interactions = new Interactions(
                drawn.links().stream()
                        .map(link -> web.classic()
                                ? rates.classic(link)
                                : rates.bioenergetic(link, StrictMath.pow(halfSaturation[link.consumer()], hill)))
                        .toList(),
                IntStream.range(0, web.species())
                        .filter(rates.diets::isProducer)
                        .mapToObj(i -> new Effect(i, i, -rates.growth[i] / capacity[i]))
                        .toList());
        return Community.of(
                scenario,
                List.of(interactions),
                rates.growth,
                Params.all(web.species(), 1).at(point),
                drawn.niches());
    }

    /** A sated consumer assimilates 8 times its metabolic rate, or 4 times if it is a vertebrate. */
    private FeedingLink bioenergetic(Web.Link link, double halfSaturation) {
        int consumer = link.consumer();
        double saturation = diets.equalShare(consumer) / halfSaturation;
        double gain = -growth[consumer] * (isVertebrate(consumer) ? 4 : 8) * saturation;
        return new FeedingLink(link.resource(), consumer, gain, gain / efficiency(link), saturation);
    }

    /** Attack rates and handling times of individuals. A producer does not move, so its mass adds no encounters. */
    private FeedingLink classic(Web.Link link) {
        double own = mass[link.consumer()];
        double prey = mass[link.resource()];
        double attack = diets.equalShare(link.consumer())
                * 50
                * StrictMath.pow(own, 0.45)
                * (diets.isProducer(link.resource()) ? 1 : StrictMath.pow(prey, 0.15));
        double handling = 0.3 * StrictMath.pow(own, -0.48) * StrictMath.pow(prey, -0.66);
        return new FeedingLink(
                link.resource(), link.consumer(), efficiency(link) * attack / own, attack / own, attack * handling);
    }

    private double efficiency(Web.Link link) {
        return diets.isProducer(link.resource()) ? 0.45 : 0.85;
    }

    private boolean isVertebrate(int species) {
        return web.vertebrates().contains(species);
    }
}
