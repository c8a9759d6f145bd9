package org.trophic.engine.chart;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.Study;

/** What can be said of a study before it runs: its size, what can be plotted, and how its web and landscape look. */
public final class Outline {
    private static final int MAX_LISTED = 1_000;
    private static final int MAX_DRAWN = 200;
    private static final int MAX_LINKS = 2_000;

    private Outline() {}

    /** The study's own plots, or else sensible ones. */
    public static List<Plot> plots(Study study) {
        return study.plots().isEmpty() ? UsualPlots.of(study) : study.plots();
    }

    public static String json(Study study) {
        Scenario first = study.scenario(0);
        return new Json()
                .with("name", study.name())
                .with("description", study.description())
                .with("origin", study.origin())
                .with("scenarios", study.scenarioCount())
                .with("replicates", study.design().replicates())
                .with("populations", study.largestPopulationCount())
                .with("resultBytes", study.resultBytes())
                .with("notes", study.notes())
                .with("species", Labels.all(study.speciesNames(), study.shape().species(), "Species"))
                .with("variables", describe(Factor.variables(study.design())))
                .with(
                        "points",
                        Factor.points(study.design()).map(Outline::describe).orElse(null))
                .with(
                        "fields",
                        fields(study)
                                .map(field -> Labels.describe(field)
                                        .with("dimensions", describe(Factor.dimensions(study, field))))
                                .toList())
                .with("plots", plots(study).stream().map(Outline::describe).toList())
                .with("web", web(first))
                .with("landscape", LandscapeSketch.of(first))
                .text();
    }

    /** Those that can be plotted. The times of a series serve as its axis instead. */
    static Stream<Field> fields(Study study) {
        return study.outputs().stream()
                .flatMap(output -> study.fields(output).stream())
                .filter(field -> !field.isCoordinate());
    }

    private static List<Json> describe(List<Factor> factors) {
        return factors.stream().map(Outline::describe).toList();
    }

    /** A sampled variable is never held at one of its values, so they are not listed. */
    private static Json describe(Factor factor) {
        return factor.describe(factor.isSampledVariable() ? new int[0] : factor.spread(MAX_LISTED));
    }

    private static Json describe(Plot plot) {
        Json where = new Json();
        plot.where().forEach(where::with);
        return new Json()
                .with("title", plot.title())
                .with("x", plot.x())
                .with("y", plot.y())
                .with("colour", plot.colour())
                .with("facets", plot.facets())
                .with("where", where)
                .with("logarithmic", plot.logarithmic());
    }

    private static @Nullable Json web(Scenario scenario) {
        Web web = scenario.setup().web();
        List<int[]> links = web.species() > MAX_DRAWN ? null : links(web, scenario.point());
        return links == null || links.size() > MAX_LINKS
                ? null
                : new Json().with("species", web.species()).with("links", links).with("random", web.isRandom());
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
                .mapToObj(i -> new int[] {i % species, i / species})
                .toList();
    }
}
