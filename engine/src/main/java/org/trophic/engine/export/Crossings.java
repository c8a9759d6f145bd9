package org.trophic.engine.export;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.batch.Status;
import org.trophic.engine.export.CrossingFinder.Crossing;
import org.trophic.engine.setup.Output;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.design.Design;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;

/** The places where columns of a sweep's results cross a level along a variable of the grid. */
final class Crossings {
    record Question(int variable, double level) {
        /** From {@code VARIABLE} or {@code VARIABLE=LEVEL}. */
        static Question parse(String text, Design design) {
            String[] parts = text.split("=", 2);
            List<String> names = design.variables().stream().map(Variable::name).toList();
            String typed = parts[0].strip().replaceFirst("^\\$", "");
            String name = Names.match(typed, names);
            if (name == null) {
                throw new LayoutException(("the study has no variable " + Names.quote(typed)
                                + " to find crossings along. " + Names.suggest(typed, names))
                        .strip());
            }
            double level = parts.length == 1 ? 0 : Numbers.parse(parts[1]);
            if (Double.isNaN(level)) {
                throw new LayoutException("the level of a crossing must be a number, not " + Names.quote(parts[1]));
            }
            String obstacle = CrossingFinder.obstacle(design, names.indexOf(name));
            if (obstacle != null) {
                throw new LayoutException(obstacle);
            }
            return new Question(names.indexOf(name), level);
        }

        /** How many pools lie between two values of the variable: so many curves of each column are under way at once. */
        long stride(Design design, int pool) {
            return design.stride(variable) / pool;
        }
    }

    interface Listener {
        /** {@code scenario} is the first of the pool that is nearest to the crossing. */
        void found(long scenario, int column, Crossing crossing) throws IOException;
    }

    final Means means;
    private final Design design;
    private final Question question;
    private final int pool;
    private final long stride;

    private final boolean leavesOutUnstable;
    private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    private long count;

    /** Made with the first results, since a table may be made only to be checked. */
    private @Nullable CrossingFinder finder;

    /** The caller sees that there are not too many curves. */
    Crossings(Study study, List<FieldColumns> fields, int pool, Question question) {
        this.question = question;
        this.pool = pool;
        design = study.design();
        stride = question.stride(design, pool);
        leavesOutUnstable = fields.stream()
                .map(columns -> Output.of(columns.field))
                .anyMatch(output -> output.holdsFor(Status.UNSTABLE) && !output.countsUnstable(pool));
        means = new Means(study, fields, pool, field -> Output.of(field).countsUnstable(pool));
    }

    void add(Rows rows, Listener listener) throws IOException {
        if (finder == null) {
            Variable along = design.variables().get(question.variable);
            finder = new CrossingFinder((int) (stride * means.width()), along::number, along.isLogarithmic());
        }
        CrossingFinder curves = finder;
        means.visit(rows, () -> advance(curves, listener));
    }

    long count() {
        return count;
    }

    /** For when all results have been added. Null if there is a crossing. */
    @Nullable
    String whyNone() {
        if (count > 0) {
            return null;
        }
        String pooled = leavesOutUnstable ? " A mean over replicates leaves out the unstable ones." : "";
        if (finder == null || values.getCount() == 0) {
            return "No scenario has these numbers; their statuses and messages say why." + pooled;
        }
        if (finder.changesAcrossGaps() > 0) {
            return "Where a curve changes sides, scenarios between them lack the number, so no crossing is certain."
                    + " Their statuses and messages say why." + pooled;
        }
        String range = "The numbers range from " + Numbers.rounded(values.getMin()) + " to "
                + Numbers.rounded(values.getMax());
        boolean oneSide = values.getMin() > question.level || values.getMax() < question.level;
        return range + (oneSide ? ", and so never reach " : ", but no curve passes, by more than its error, through ")
                + Numbers.format(question.level) + "." + pooled;
    }

    private void advance(CrossingFinder curves, Listener listener) throws IOException {
        long scenario = means.firstScenario();
        int point = design.valueIndex(scenario, question.variable);
        int curve = (int) (scenario / pool % stride * means.width());
        for (int column = 0; column < means.width(); column++, curve++) {
            double value = means.ofCounted(column);
            if (!Double.isNaN(value)) {
                values.accept(value);
            }
            Crossing crossing = curves.advance(curve, point, value - question.level, means.doubt(column));
            if (crossing != null) {
                count++;
                listener.found(scenario - (point - crossing.nearest()) * stride * pool, column, crossing);
            }
        }
    }
}
