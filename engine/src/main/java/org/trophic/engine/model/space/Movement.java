package org.trophic.engine.model.space;

import org.apache.commons.numbers.core.DD;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.setup.Dispersal;
import org.trophic.engine.setup.Foraging;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Topology;

/** Makes the routes of a scenario. {@code niches} are those of its community. */
public final class Movement {
    private Movement() {}

    /** Foragers split their effort equally among the patches within reach, whatever the links' weights and directions. */
    public static Routes foraging(Scenario scenario, double[] niches) {
        Foraging foraging = scenario.setup().foraging();
        double[] effort = foraging.effort().at(scenario.point());
        Topology topology = scenario.setup().landscape().topology();
        return Routes.of(
                PopulationIndex.of(scenario.setup()),
                i -> effort[i] == 0
                        ? null
                        : Departures.equal(topology.within(foraging.reach().of(i, niches)), effort[i]),
                (species, from, to) -> DD.ONE);
    }

    public static Routes dispersal(Scenario scenario, double[] rates, double[] niches) {
        Dispersal dispersal = scenario.setup().dispersal();
        Landscape landscape = scenario.setup().landscape();
        double[] areas = landscape.area().at(scenario.point());
        double[] mortality = dispersal.passage().mortality().at(scenario.point());
        double[][] distances =
                Matrices.largestMagnitude(mortality) > 0 ? landscape.distances().matrix() : null;
        return Routes.of(
                PopulationIndex.of(scenario.setup()),
                i -> rates[i] == 0
                        ? null
                        : Departures.weighted(
                                landscape.topology().within(dispersal.reach().of(i, niches)), rates[i], i, scenario),
                (species, from, to) -> {
                    DD dilution = areas[from] == areas[to] ? DD.ONE : DD.fromQuotient(areas[from], areas[to]);
                    return distances == null || mortality[species] == 0
                            ? dilution
                            : dilution.multiply(survival(mortality[species] * distances[from][to]));
                });
    }

    /** Under fast dispersal even a minute loss matters, and a double beside 1 would lose its digits. */
    private static DD survival(double hazard) {
        return hazard < 1 ? DD.ofSum(1, StrictMath.expm1(-hazard)) : DD.of(StrictMath.exp(-hazard));
    }
}
