package org.trophic.engine.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.batch.Status;
import org.trophic.engine.export.CrossingFinder;
import org.trophic.engine.export.CrossingFinder.Crossing;
import org.trophic.engine.export.Doubts;
import org.trophic.engine.setup.Output;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.design.Design;

/** Where a chart's curves change sign, by the rules of the table of crossings with pooled replicates. */
final class ChartCrossings {
    private static final int MAX_LISTED = 1_000;

    private final Frame frame;
    private final Cell[] cells;
    private final Doubts doubts;
    private final Variable along;

    /** Which of the variable's values each point of a curve has. */
    private final int[] indices;

    private ChartCrossings(Study study, Frame frame, Cell[] cells, int variable) {
        this.frame = frame;
        this.cells = cells;
        doubts = new Doubts(study, frame.field);
        along = study.design().variables().get(variable);
        indices = Arrays.stream(cells, 0, frame.points())
                .mapToInt(cell -> study.design().valueIndex(cell.firstScenario, variable))
                .toArray();
    }

    /** Null unless the chart has curves of a signed field along a variable of the grid. */
    static @Nullable ChartCrossings of(Study study, Plot plot, Frame frame, Cell[] cells) {
        Design design = study.design();
        int variable = design.variables().stream().map(Variable::name).toList().indexOf(plot.x());
        return frame.map
                        || cells.length == 0
                        || !Output.isSigned(frame.field)
                        || variable < 0
                        || CrossingFinder.obstacle(design, variable) != null
                ? null
                : new ChartCrossings(study, frame, cells, variable);
    }

    boolean reads(String block) {
        return doubts.reads(block);
    }

    Reading read(Rows rows, boolean withUnstable) {
        return new Reading(rows, withUnstable);
    }

    /** Gives cells the numbers of one batch, with their doubts. */
    final class Reading {
        private final Rows rows;
        private final boolean withUnstable;

        /** By row, and NaN until it is needed. It takes a look at the whole field, and many cells share a scenario. */
        private final double[] shared;

        private Reading(Rows rows, boolean withUnstable) {
            this.withUnstable = withUnstable;
            this.rows = rows;
            shared = new double[rows.count()];
            Arrays.fill(shared, Double.NaN);
        }

        void add(Cell cell, int row) {
            Group group = rows.group(row);
            if (group == null
                    || !cell.exists()
                    || !(withUnstable || rows.batch.outcomes().status(row) == Status.OK)) {
                return;
            }
            int lane = rows.lane(row);
            double value = group.block(frame.field.name()).get(cell.entry, lane);
            if (!Double.isFinite(value)) {
                return;
            }
            if (Double.isNaN(shared[row])) {
                shared[row] =
                        doubts.ofScenario(group, lane, rows.batch.outcomes().error(row));
            }
            cell.addToCurve(value, shared[row] + doubts.ofNumber(group, lane, cell.entry, value));
        }
    }

    void describe(Json chart) {
        CrossingFinder finder = new CrossingFinder(1, point -> along.number(indices[point]), along.isLogarithmic());
        List<Json> listed = new ArrayList<>();
        int count = 0;
        for (int i = 0; i < cells.length; i++) {
            Crossing crossing = finder.advance(0, i % indices.length, cells[i].onCurve(), cells[i].doubt());
            if (crossing != null && count++ < MAX_LISTED) {
                listed.add(describe(i / indices.length, crossing));
            }
        }
        boolean thinned = IntStream.range(1, indices.length).anyMatch(i -> Math.abs(indices[i] - indices[i - 1]) > 1);
        chart.with("crossings", listed)
                .with("crossingsLeftOut", count - listed.size())
                .with("crossingsApproximate", thinned);
    }

    private Json describe(int curve, Crossing crossing) {
        return new Json()
                .with("panel", curve / frame.rows())
                .with("row", curve % frame.rows())
                .with("x", crossing.at())
                .with("before", crossing.before())
                .with("after", crossing.after())
                .with("rising", crossing.rising())
                .with("scenario", cells[curve * indices.length + crossing.nearest()].number());
    }
}
