package org.trophic.engine.export;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.export.CrossingFinder.Crossing;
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

    /** Made with the first results, since a table may be made only to be checked. */
    private @Nullable CrossingFinder finder;

    /** The caller sees that there are not too many curves. */
    Crossings(Study study, List<FieldColumns> fields, int pool, Question question) {
        this.question = question;
        this.pool = pool;
        design = study.design();
        stride = question.stride(design, pool);
        means = new Means(study, fields, pool);
    }

    void add(Rows rows, Listener listener) throws IOException {
        if (finder == null) {
            Variable along = design.variables().get(question.variable);
            finder = new CrossingFinder((int) (stride * means.width()), along::number, along.isLogarithmic());
        }
        CrossingFinder curves = finder;
        means.visit(rows, () -> advance(curves, listener));
    }

    private void advance(CrossingFinder curves, Listener listener) throws IOException {
        long scenario = means.firstScenario();
        int point = design.valueIndex(scenario, question.variable);
        int curve = (int) (scenario / pool % stride * means.width());
        for (int column = 0; column < means.width(); column++, curve++) {
            Crossing crossing = curves.advance(curve, point, means.ofOk(column) - question.level, means.doubt(column));
            if (crossing != null) {
                listener.found(scenario - (point - crossing.nearest()) * stride * pool, column, crossing);
            }
        }
    }
}
