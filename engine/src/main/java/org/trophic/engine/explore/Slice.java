package org.trophic.engine.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.study.Study;

/** The scenarios of one batch. The batch itself is fetched only when something is asked for that is not remembered. */
public final class Slice {
    /** Where the columns of a batch may be kept from one scan to the next. */
    public interface Memory {
        Cells recall(Column column, Supplier<Cells> read);
    }

    private final Study study;
    private final ScenarioRange range;
    private final Supplier<ResultBatch> batch;
    private final Memory memory;
    private @Nullable Rows results;

    public Slice(Study study, ScenarioRange range, Supplier<ResultBatch> batch, Memory memory) {
        this.study = study;
        this.range = range;
        this.batch = batch;
        this.memory = memory;
    }

    public Slice(Study study, ResultBatch batch) {
        this(study, batch.range(), () -> batch, (column, read) -> read.get());
    }

    Study study() {
        return study;
    }

    int count() {
        return range.count();
    }

    /** From 0. */
    long scenario(int row) {
        return range.first() + row;
    }

    boolean holds(long scenario) {
        return scenario >= range.first() && scenario < range.first() + range.count();
    }

    Rows results() {
        if (results == null) {
            results = new Rows(batch.get());
        }
        return results;
    }

    Outcomes outcomes() {
        return results().batch.outcomes();
    }

    Cells cells(Column column) {
        return memory.recall(
                column, () -> column.read(this, IntStream.range(0, count()).toArray()));
    }

    /** The rows of a few scenarios, which takes far less than their whole columns. */
    Map<Long, List<@Nullable Object>> rows(List<Column> columns, List<Long> scenarios) {
        int[] rows = scenarios.stream()
                .mapToInt(scenario -> (int) (scenario - range.first()))
                .toArray();
        List<Cells> cells =
                columns.stream().map(column -> column.read(this, rows)).toList();
        return IntStream.range(0, rows.length)
                .boxed()
                .collect(Collectors.toMap(scenarios::get, row -> row(cells, row)));
    }

    static List<@Nullable Object> row(List<Cells> columns, int row) {
        List<@Nullable Object> cells = new ArrayList<>(columns.size());
        columns.forEach(column -> cells.add(column.get(row)));
        return cells;
    }
}
