package org.trophic.engine.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.design.Design;
import org.trophic.engine.study.design.ListedValues;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;

/** A row for each place where a column crosses a level along a variable of the grid. */
final class CrossingsTable implements Table {
    /** Each takes 12 bytes. */
    private static final long MAX_CURVES = 10_000_000;

    private static final int MAX_COLUMNS = 1_000_000;
    private static final Set<String> OWN_COLUMNS = Set.of("column", "before", "after", "direction");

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
            checkIsAnAxis(design, names.indexOf(name));
            return new Question(names.indexOf(name), level);
        }

        private static void checkIsAnAxis(Design design, int index) {
            Variable variable = design.variables().get(index);
            if (design.isSampled(index)) {
                throw new LayoutException("crossings lie along a variable of a grid, and "
                        + Names.quote(variable.name()) + " is drawn or comes from a table");
            }
            if (!variable.isNumeric()
                    || variable.size() < 2
                    || !(variable.values() instanceof ListedValues
                            ? isInOrder(variable)
                            : variable.number(0) != variable.number(variable.size() - 1))) {
                throw new LayoutException("for crossings, the values of " + Names.quote(variable.name())
                        + " must be two or more numbers in rising or falling order");
            }
        }

        private static boolean isInOrder(Variable variable) {
            double sign = Math.signum(variable.number(1) - variable.number(0));
            return IntStream.range(1, variable.size())
                    .allMatch(i -> sign * (variable.number(i) - variable.number(i - 1)) > 0);
        }
    }

    private final Design design;
    private final Question question;
    private final Variable along;
    private final Means means;
    private final int pool;

    /** How many pools lie between two values of the variable: so many curves of each column are under way at once. */
    private final long stride;

    /** For each curve, how far its latest point that is clearly off the level lies from it; NaN after a gap. */
    private double[] distances = {};

    private int[] indices = {};

    CrossingsTable(Study study, Layout layout, Question question) {
        this.question = question;
        design = study.design();
        along = design.variables().get(question.variable);
        pool = layout.pooled() ? design.replicates() : 1;
        stride = design.stride(question.variable) / pool;
        List<FieldColumns> fields = Selection.of(study, layout.columns(), false);
        long width = FieldColumns.total(fields);
        if (width > MAX_COLUMNS) {
            throw new LayoutException("crossings can be found in at most a million columns. Choose fewer");
        }
        if (width * stride > MAX_CURVES) {
            throw new LayoutException("these crossings would follow " + Numbers.count((double) (width * stride))
                    + " curves at once, more than the limit of " + Numbers.count(MAX_CURVES)
                    + ". Choose fewer columns, or put " + Names.quote(along.name()) + " last under 'sweep'");
        }
        means = new Means(study, fields, pool);
    }

    @Override
    public Stream<Column> columns() {
        List<Column> columns = new ArrayList<>(VariableColumns.columns(design, OWN_COLUMNS));
        Column crossed = columns.remove(question.variable);
        if (pool < design.replicates()) {
            columns.add(Column.whole("replicate"));
        }
        columns.addAll(List.of(
                Column.text("column"),
                crossed,
                Column.number("before"),
                Column.number("after"),
                Column.text("direction")));
        return columns.stream();
    }

    @Override
    public void write(Rows rows, Cells cells) throws IOException {
        if (distances.length == 0) {
            distances = new double[(int) (stride * means.width())];
            indices = new int[distances.length];
        }
        means.visit(rows, () -> advance(cells));
    }

    private void advance(Cells cells) throws IOException {
        long scenario = means.firstScenario();
        int index = design.valueIndex(scenario, question.variable);
        int curve = (int) (scenario / pool % stride * means.width());
        for (int column = 0; column < means.width(); column++, curve++) {
            double distance = means.ofOk(column) - question.level;
            if (index == 0 || Double.isNaN(distance)) {
                distances[curve] = Double.NaN;
            }
            if (Math.abs(distance) > means.doubt(column)) {
                if (Math.signum(distance) == -Math.signum(distances[curve])) {
                    writeLeading(scenario, column, cells);
                    writeCrossing(indices[curve], distances[curve], index, distance, cells);
                }
                distances[curve] = distance;
                indices[curve] = index;
            }
        }
    }

    private void writeLeading(long scenario, int column, Cells cells) throws IOException {
        for (int variable = 0; variable < design.variables().size(); variable++) {
            if (variable != question.variable) {
                VariableColumns.write(design, scenario, variable, cells);
            }
        }
        if (pool < design.replicates()) {
            cells.whole(design.replicate(scenario) + 1L);
        }
        cells.text(means.name(column));
    }

    private void writeCrossing(int first, double firstDistance, int second, double secondDistance, Cells cells)
            throws IOException {
        // Any points between the two are on the level, as far as can be told, and so say best where it is crossed.
        cells.number(
                second == first + 1
                        ? between(first, second, firstDistance / (firstDistance - secondDistance))
                        : between(first + 1, second - 1, 0.5));
        boolean rising = along.number(second) > along.number(first);
        cells.number(along.number(rising ? first : second));
        cells.number(along.number(rising ? second : first));
        cells.text(rising == (secondDistance > 0) ? "up" : "down");
        cells.endRow();
    }

    private double between(int first, int second, double share) {
        double from = along.number(first);
        double to = along.number(second);
        return along.isLogarithmic() ? from * StrictMath.pow(to / from, share) : from + share * (to - from);
    }

    @Override
    public void finish(Cells cells) {}
}
