package org.trophic.engine.explore;

import java.util.List;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.chart.Json;
import org.trophic.engine.numeric.Hashes;
import org.trophic.engine.study.Study;

/** As much of the sweep's table as a report can hold: all scenarios of a small sweep, or else a simple random sample. */
public final class Excerpt implements Scan {
    private static final int MAX_CELLS = 30_000;
    private static final int MAX_ROWS = 2_500;
    private static final int MIN_OUTPUTS = 8;
    private static final int MAX_OUTPUTS = 1_000;
    private static final long SEED = 1;

    private final List<Column> shown;
    private final List<Json> described;
    private final NavigableSet<Long> chosen = new TreeSet<>();
    private final SortedMap<Long, List<@Nullable Object>> rows = new TreeMap<>();

    public Excerpt(Study study) {
        Columns columns = new Columns(study);
        int total = Math.toIntExact(study.scenarioCount());
        int room = MAX_CELLS / total - columns.around(List.of()).size();
        shown = columns.around(columns.usual(Math.max(MIN_OUTPUTS, Math.min(MAX_OUTPUTS, room))));
        described = shown.stream().map(column -> column.describe(study)).toList();
        int count = Math.min(total, Math.min(MAX_ROWS, MAX_CELLS / shown.size()));
        for (int i = 0; i < count; i++) {
            chosen.add((long) (count == total ? i : Hashes.shuffled(i, total, SEED)));
        }
    }

    @Override
    public Stream<Column> columns() {
        return shown.stream();
    }

    @Override
    public void add(Slice slice) {
        List<Long> within = List.copyOf(chosen.subSet(slice.scenario(0), slice.scenario(slice.count())));
        if (!within.isEmpty()) {
            rows.putAll(slice.rows(shown, within));
        }
    }

    public String json() {
        return new Json()
                .with("complete", rows.size() == chosen.size())
                .with("columns", described)
                .with("rows", List.copyOf(rows.values()))
                .text();
    }
}
