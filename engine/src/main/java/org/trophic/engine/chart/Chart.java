package org.trophic.engine.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.setup.Dimension;
import org.trophic.engine.setup.Output;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.Study;

/** One plot of a sweep, filled in as batches arrive, in any order but each once. Its size is bounded. Not thread-safe. */
public final class Chart {
    private final Frame frame;
    private final int replicates;
    private final @Nullable String coordinate;
    private final Cell[] cells;
    private final Cell[] byScenario;
    private final @Nullable ChartCrossings crossings;
    private long missing;

    /** Throws {@link ChartException} if the plot does not suit the study. */
    public Chart(Study study, Plot plot) {
        this(study, plot, List.of());
    }

    /** Shows only the values within the windows, and so more of those. */
    @ApiStatus.Internal
    public Chart(Study study, Plot plot, List<Window> windows) {
        frame = new Frame(study, plot, windows);
        replicates = study.design().replicates();
        coordinate = frame.coordinate();
        cells = new Cell[frame.panels() * frame.rows() * frame.points()];
        Map<Integer, ToIntFunction<int[]>> entries = new HashMap<>();
        int[] indices = new int[Dimension.of(frame.field).size()];
        for (int cell = 0; cell < cells.length; cell++) {
            long scenario = frame.locate(cell, study.design(), indices);
            int entry = entries.computeIfAbsent(
                            study.structure(scenario), structure -> study.entries(frame.field, scenario))
                    .applyAsInt(indices);
            cells[cell] = new Cell(scenario, indices, entry);
        }
        byScenario = cells.clone();
        Arrays.sort(byScenario, Comparator.comparingLong(cell -> cell.firstScenario));
        crossings = ChartCrossings.of(study, plot, frame, cells);
        missing = (long) cells.length * replicates;
    }

    public boolean needs(ScenarioRange range) {
        int first = firstEndingAfter(range.first());
        return first < byScenario.length && byScenario[first].firstScenario < range.first() + range.count();
    }

    /** Adds an encoded batch, of which it decodes only what it shows. */
    public void add(byte[] results) {
        add(ResultBatch.decode(results, this::reads));
    }

    private boolean reads(String block) {
        return block.equals(frame.field.name())
                || block.equals(coordinate)
                || (crossings != null && crossings.reads(block));
    }

    public void add(ResultBatch results) {
        if (!needs(results.range())) {
            return;
        }
        Rows rows = new Rows(results);
        boolean withUnstable = Output.of(frame.field).countsUnstable(replicates);
        ChartCrossings.Reading signs = crossings == null ? null : crossings.read(rows, withUnstable);
        long start = results.range().first();
        long end = start + rows.count();
        for (int i = firstEndingAfter(start); i < byScenario.length && byScenario[i].firstScenario < end; i++) {
            Cell cell = byScenario[i];
            for (long scenario = Math.max(start, cell.firstScenario);
                    scenario < Math.min(end, cell.firstScenario + replicates);
                    scenario++) {
                cell.add(rows, (int) (scenario - start), frame.field.name(), coordinate, withUnstable);
                if (signs != null) {
                    signs.add(cell, (int) (scenario - start));
                }
                missing--;
            }
        }
    }

    @ApiStatus.Internal
    public int cellCount() {
        return cells.length;
    }

    public boolean isComplete() {
        return missing == 0;
    }

    /** The first scenario behind each point, from 0 and ascending. */
    public long[] scenarios() {
        return Arrays.stream(byScenario)
                .mapToLong(cell -> cell.firstScenario)
                .distinct()
                .toArray();
    }

    public String json() {
        Json chart = frame.describe()
                .with("replicates", replicates)
                .with("complete", isComplete())
                .with(
                        "panels",
                        IntStream.range(0, frame.panels()).mapToObj(this::panel).toList());
        if (crossings != null) {
            crossings.describe(chart);
        }
        return chart.text();
    }

    private Json panel(int panel) {
        boolean pooled = replicates > 1;
        return new Json()
                .with(
                        "values",
                        rows(
                                panel,
                                row -> row.mapToDouble(cell -> cell.values.mean())
                                        .toArray()))
                .with(
                        "sd",
                        pooled
                                ? rows(
                                        panel,
                                        row -> row.mapToDouble(cell -> cell.values.standardDeviation())
                                                .toArray())
                                : null)
                .with("ok", pooled ? rows(panel, row -> row.mapToInt(Cell::ok).toArray()) : null)
                .with(
                        "status",
                        rows(
                                panel,
                                row -> row.map(cell -> String.valueOf(cell.letter()))
                                        .collect(Collectors.joining())))
                .with("scenario", rows(panel, row -> row.mapToInt(Cell::number).toArray()))
                .with(
                        "times",
                        coordinate == null
                                ? null
                                : rows(panel, row -> row.mapToDouble(Cell::time).toArray()));
    }

    private List<Object> rows(int panel, Function<Stream<Cell>, Object> view) {
        return IntStream.range(panel * frame.rows(), (panel + 1) * frame.rows())
                .mapToObj(row -> view.apply(Arrays.stream(cells, row * frame.points(), (row + 1) * frame.points())))
                .toList();
    }

    /** The place of the first cell that has a replicate at or after the scenario. */
    private int firstEndingAfter(long scenario) {
        return Bisection.firstThat(cell -> byScenario[cell].firstScenario + replicates > scenario, byScenario.length);
    }
}
