package org.trophic.engine.chart;

import java.util.List;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Dimension;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.Study;

/** What can be said of a study before it runs: its size, what can be plotted, and how its web and landscape look. */
public final class Outline {
    private static final int MAX_LISTED = 1_000;

    private Outline() {}

    /** The study's own plots, or else sensible ones. */
    public static List<Plot> plots(Study study) {
        return study.plots().isEmpty() ? new UsualPlots(study).choose() : study.plots();
    }

    public static String json(Study study) {
        Labels words = new Labels(study.labelling());
        return new Json()
                .with("name", study.name())
                .with("description", study.description())
                .with("origin", study.origin())
                .with("scenarios", study.scenarioCount())
                .with("replicates", study.design().replicates())
                .with("populations", study.largestPopulationCount())
                .with("resultBytes", study.resultBytes())
                .with("notes", study.notes())
                .with(
                        "species",
                        words.allSpecies(
                                study.names(Dimension.SPECIES), study.shape().species()))
                .with("variables", describe(Factor.variables(study)))
                .with("points", Factor.points(study).map(Outline::describe).orElse(null))
                .with(
                        "fields",
                        fields(study)
                                .map(field -> words.describe(field)
                                        .with("dimensions", describe(Factor.dimensions(study, field))))
                                .toList())
                .with("plots", plots(study).stream().map(Outline::describe).toList())
                .with("sensitivity", study.design().isForSensitivity())
                .with(
                        "groups",
                        study.labelling().groups().columns().stream()
                                .map(column ->
                                        new Json().with("name", column.name()).with("values", column.values()))
                                .toList())
                .with("web", web(study, words))
                .with("landscape", Sketch.LANDSCAPE.ofSweep(study))
                .text();
    }

    /** That of the first scenario, whose species may be only some of the sweep's. */
    private static @Nullable Json web(Study study, Labels words) {
        Json sketch = Sketch.WEB.ofSweep(study);
        Web first = study.setup(0).web();
        return sketch == null || study.rosters().names(Dimension.SPECIES).isEmpty()
                ? sketch
                : sketch.with("varies", true).with("names", words.allSpecies(first.names(), first.species()));
    }

    /** Those that can be plotted. The times of a series serve as its axis instead. */
    @ApiStatus.Internal
    public static Stream<Field> fields(Study study) {
        return study.outputs().stream()
                .flatMap(output -> study.fields(output).stream())
                .filter(field -> !field.isCoordinate());
    }

    private static List<Json> describe(List<Factor> factors) {
        return factors.stream().map(Outline::describe).toList();
    }

    /** A sampled variable is never held at one of its values, so they are not listed. */
    private static Json describe(Factor factor) {
        return factor.isSampledVariable()
                ? factor.describe(new int[0], factor.size())
                : Span.spread(factor, MAX_LISTED).describe();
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
}
