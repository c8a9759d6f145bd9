package org.trophic.cli;

import static org.trophic.cli.StudyUpload.percentEncoded;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.chart.Outline;
import org.trophic.engine.export.CrossingFinder;
import org.trophic.engine.export.CrossingsSummary;
import org.trophic.engine.export.LayoutException;
import org.trophic.engine.export.SensitivitySummary;
import org.trophic.engine.export.Summary;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.Study;

/** Chooses the summaries that a report holds: the likeliest to be wanted, and only as many as hardly slow the run. */
final class SummaryQuestions {
    /** Columns times scenarios, over all summaries. */
    private static final long MAX_NUMBERS = 8_000_000;

    /** Columns times variables. The interval of each index takes up to a millisecond or so. */
    private static final int MAX_INDICES = 300;

    private static final int MAX_LISTS_OF_CROSSINGS = 8;

    /** So few values may only number some cases, such as the perturbed patch, with nothing between them. */
    private static final int MAX_TREATMENTS = 3;

    /** A summary that is yet to be gathered, and the route at which a gateway gives the same. */
    record Question(Summary summary, String route) {}

    private record Curves(Field field, String variable) {}

    private SummaryQuestions() {}

    /** At least one page, and the fields with the fewest columns first. */
    static List<Question> sensitivity(Study study) {
        List<Question> questions = new ArrayList<>();
        if (!SensitivitySummary.fits(study)) {
            return questions;
        }
        long room = Math.min(MAX_INDICES / study.design().variables().size(), MAX_NUMBERS / study.scenarioCount());
        for (Field field : narrowestFirst(study)) {
            for (int column = 0; column < width(study, field); ) {
                SensitivitySummary.Page page = SensitivitySummary.Page.of(study, field.name(), column);
                room -= page.count();
                if (room < 0 && !questions.isEmpty()) {
                    return questions;
                }
                questions.add(new Question(
                        new SensitivitySummary(study, page),
                        "sensitivity?field=" + percentEncoded(field.name()) + "&column=" + column));
                column += page.count();
            }
        }
        return questions;
    }

    /** Where signed fields change sign; first those that the study's plots show. */
    static List<Question> crossings(Study study) {
        List<String> variables = IntStream.range(0, study.design().variables().size())
                .filter(variable -> CrossingFinder.obstacle(study.design(), variable) == null)
                .filter(variable -> study.design().variables().get(variable).size() > MAX_TREATMENTS)
                .mapToObj(variable -> study.design().variables().get(variable).name())
                .toList();
        List<Plot> plots = Outline.plots(study);
        List<Curves> candidates = narrowestFirst(study).stream()
                .filter(field -> Output.partOf(field).diverging())
                .flatMap(field -> variables.stream().map(variable -> new Curves(field, variable)))
                .sorted(Comparator.comparing(curves -> plots.stream().noneMatch(plot -> shows(plot, curves))))
                .toList();
        List<Question> questions = new ArrayList<>();
        long room = MAX_NUMBERS / study.scenarioCount();
        for (Curves curves : candidates) {
            String field = curves.field.name();
            if (questions.size() < MAX_LISTS_OF_CROSSINGS && width(study, curves.field) <= room) {
                try {
                    questions.add(new Question(
                            new CrossingsSummary(study, field, curves.variable),
                            "crossings?field=" + percentEncoded(field) + "&along=" + percentEncoded(curves.variable)));
                    room -= width(study, curves.field);
                } catch (LayoutException tooManyCurves) {
                    // The report says how to get what it does not hold.
                }
            }
        }
        return questions;
    }

    private static boolean shows(Plot plot, Curves curves) {
        String field = curves.field.name();
        return plot.x().equals(curves.variable)
                && (plot.y().equals(field) || plot.colour().equals(field));
    }

    private static List<Field> narrowestFirst(Study study) {
        return Outline.fields(study)
                .filter(field -> width(study, field) > 0)
                .sorted(Comparator.comparingLong(field -> width(study, field)))
                .toList();
    }

    private static long width(Study study, Field field) {
        return study.shape().widthOf(List.of(field));
    }
}
