package org.trophic.engine.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Web;

/** What a page needs to draw a scenario's species and who eats whom. */
final class WebSketch {
    private static final int MAX_LINKS = 20_000;

    private WebSketch() {}

    /** Null if it is too large. */
    static @Nullable Json of(Scenario scenario) {
        Web web = scenario.setup().web();
        List<int[]> links = links(web, scenario.point());
        return links.size() > MAX_LINKS
                ? null
                : new Json().with("species", web.species()).with("links", links).with("random", web.isRandom());
    }

    /** Whether a variable may change a sign in the matrix from which the links are read. */
    static boolean isSwept(Setup setup) {
        return setup.web() instanceof Web.FromMatrix effects
                ? effects.interactions().variables().length > 0
                : setup.web() instanceof Web.Jacobian jacobian
                        && jacobian.matrix().variables().length > 0;
    }

    /** Each a resource and its consumer. */
    private static List<int[]> links(Web web, double[] point) {
        int species = web.species();
        if (web instanceof Web.FoodChain) {
            return IntStream.range(1, species)
                    .mapToObj(level -> new int[] {level - 1, level})
                    .toList();
        }
        if (!web.links().isEmpty()) {
            return web.links().stream()
                    .map(link -> new int[] {link.resource(), link.consumer()})
                    .toList();
        }
        double[] effects = web instanceof Web.FromMatrix given
                ? given.interactions().at(point)
                : web instanceof Web.Jacobian given ? given.matrix().at(point) : new double[0];
        return IntStream.range(0, effects.length)
                .filter(i -> effects[i] > 0 && effects[i % species * species + i / species] < 0)
                .limit(MAX_LINKS + 1)
                .mapToObj(i -> new int[] {i % species, i / species})
                .toList();
    }
}
