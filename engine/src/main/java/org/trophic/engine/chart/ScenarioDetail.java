package org.trophic.engine.chart;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.batch.Status;
import org.trophic.engine.export.ResultWriter;
import org.trophic.engine.metrics.MetricsStage;
import org.trophic.engine.model.ModelStage;
import org.trophic.engine.setup.Dimension;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Shape;
import org.trophic.engine.solver.SolverStage;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.section.Labelling;

/** One scenario in full. Where that is cheap, it adds the outputs that explain it, even if the study did not ask for them. */
public final class ScenarioDetail {
    private static final int MAX_POPULATIONS_TO_COMPUTE = 160;
    private static final int MAX_SOURCES_TO_COMPUTE = 32;
    /** In one output; a browser could not show more. */
    private static final long MAX_NUMBERS = 100_000;

    /** All that {@link #computed} may add. */
    private static final List<Output> EXPLAINING =
            List.of(Output.BIOMASS, Output.NET_EFFECTS, Output.CORRELATION, Output.PARTITION);

    private ScenarioDetail() {}

    /** {@code scenario} counts from 0, and must be in the batch. */
    public static String json(Study study, ResultBatch results, long scenario) {
        return json(study, results, scenario, MAX_NUMBERS);
    }

    /** As {@link #json(Study, ResultBatch, long)}, but for a program: no output is left out for its size. */
    @ApiStatus.Internal
    public static String wholeJson(Study study, ResultBatch results, long scenario) {
        return json(study, results, scenario, Long.MAX_VALUE);
    }

    private static String json(Study study, ResultBatch results, long scenario, long mostNumbers) {
        int offset = Objects.checkIndex(
                Math.toIntExact(scenario - results.range().first()),
                results.range().count());
        Setup setup = study.setup(scenario);
        Shape shape = study.shape(scenario);
        Map<Boolean, List<Output>> fits = study.outputs().stream()
                .collect(Collectors.partitioningBy(output -> shape.widthOf(study.fields(output)) <= mostNumbers));
        boolean forAPage = mostNumbers == MAX_NUMBERS;
        Labels words = new Labels(forAPage ? study.labelling() : Labelling.NONE);
        boolean solved = results.outcomes().status(offset) == Status.OK
                || results.outcomes().status(offset) == Status.UNSTABLE;
        return new Json()
                .with(
                        "result",
                        new Json.Raw(ResultWriter.line(study, results, offset, fits.getOrDefault(true, List.of()))))
                .with("computed", solved ? computed(study, scenario) : null)
                .with(
                        "omitted",
                        fits.getOrDefault(false, List.of()).stream()
                                .map(Output::label)
                                .toList())
                .with("species", words.allSpecies(setup.web().names(), shape.species()))
                .with("patches", setup.patches())
                .with("patchNames", setup.landscape().names())
                .with("pairs", setup.pairNames())
                .with("axes", axes(study, !forAPage))
                .with("fields", forAPage ? fields(study, words) : null)
                .with("web", forAPage ? Sketch.WEB.ofScenario(study, scenario) : null)
                .with("landscape", forAPage ? Sketch.LANDSCAPE.ofScenario(study, scenario) : null)
                .with(
                        "sources",
                        IntStream.range(0, shape.sources())
                                .mapToObj(source -> "Source " + words.source(setup, source))
                                .toList())
                .with(
                        "partition",
                        new int[] {setup.partition().first(), setup.partition().second()})
                .text();
    }

    /** What each field's nested lists run over, so that a page can show an output that it has never heard of. */
    private static Json axes(Study study, boolean ofAll) {
        Json axes = new Json();
        Stream.concat(study.outputs().stream(), ofAll ? EXPLAINING.stream() : Stream.of(Output.BIOMASS))
                .flatMap(output -> study.fields(output).stream())
                .filter(field -> ofAll || !field.isCoordinate())
                .forEach(field -> axes.with(
                        field.name(),
                        field.axes().stream()
                                .map(axis -> axis.name().toLowerCase(Locale.ROOT))
                                .toList()));
        return axes;
    }

    /** The words for all that a page may be given, and the dimensions of each. */
    private static List<Json> fields(Study study, Labels words) {
        return Stream.concat(study.outputs().stream(), EXPLAINING.stream())
                .distinct()
                .flatMap(output -> study.fields(output).stream())
                .filter(field -> !field.isCoordinate())
                .map(field -> words.describe(field)
                        .with(
                                "dimensions",
                                Dimension.of(field).stream()
                                        .map(Dimension::label)
                                        .toList()))
                .toList();
    }

    /** About how many numbers {@link #json} holds at most. */
    public static long numbers(Study study) {
        long populations = Math.min(study.largestPopulationCount(), MAX_POPULATIONS_TO_COMPUTE);
        return study.outputs().stream()
                        .mapToLong(output -> Math.min(MAX_NUMBERS, study.shape().widthOf(study.fields(output))))
                        .sum()
                + 3 * populations * populations;
    }

    private static Json.@Nullable Raw computed(Study study, long scenario) {
        Setup setup = study.setup(scenario);
        int sources = setup.noise().sources().size();
        Set<Output> extra = EnumSet.of(Output.BIOMASS, Output.NET_EFFECTS);
        if (sources > 0) {
            extra.add(Output.CORRELATION);
        }
        if (sources > 0 && sources <= MAX_SOURCES_TO_COMPUTE && setup.patches() > 1) {
            extra.add(Output.PARTITION);
        }
        extra.removeAll(study.outputs());
        if (extra.isEmpty() || setup.populations() > MAX_POPULATIONS_TO_COMPUTE) {
            return null;
        }
        Study closer = study.withOutputs(extra);
        ResultBatch results = solveAgain(closer, scenario);
        return results.outcomes().status(0) == Status.FAILED
                ? null
                : new Json.Raw(ResultWriter.line(closer, results, 0, extra));
    }

    static ResultBatch solveAgain(Study closer, long scenario) {
        return MetricsStage.run(
                closer, SolverStage.run(closer, ModelStage.run(closer, new ScenarioRange(scenario, 1))));
    }
}
