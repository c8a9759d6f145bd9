package org.trophic.engine.explore;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.chart.Json;
import org.trophic.engine.study.Study;

/**
 * The first rows of the sweep's table, filtered and sorted. The scan reads only the columns that decide the order; the others
 * are read for one page at a time.
 */
public final class Ranking implements Scan {
    /** No page reaches beyond so many rows. */
    public static final int MAX_DEPTH = 10_000;

    public static final int MAX_PAGE = 200;

    private static final int USUAL_DEPTH = 1_000;
    private static final int USUAL_OUTPUTS = 8;
    private static final int MAX_OUTPUTS = 60;

    /** {@code sort} is a column, with a minus before it for the largest first. No outputs stand for the usual ones. */
    public record Query(List<String> outputs, List<String> filters, String sort, int depth) {
        /** Neighbouring pages get the same query, and so share a scan. */
        public static Query reaching(int row, List<String> outputs, List<String> filters, String sort) {
            if (row > MAX_DEPTH) {
                throw new QueryException("A table ends at row " + MAX_DEPTH
                        + ". Filter it, sort it the other way, or download the results.");
            }
            return new Query(outputs, filters, sort, row <= USUAL_DEPTH ? USUAL_DEPTH : MAX_DEPTH);
        }
    }

    /** If not {@code whole}, time ran out before the page's last rows were read. */
    public record Page(String json, boolean whole) {}

    private record Entry(double number, @Nullable String text, long scenario) {}

    private final long total;
    private final List<Column> shown;
    private final List<Json> described;
    private final Filters filters;
    private final Column sorted;
    private final boolean descending;
    private final Leaders<Entry> leaders;
    private final Map<Long, List<@Nullable Object>> rows = new HashMap<>();
    private long read;
    private long passed;

    /** Throws {@link QueryException} if the query does not suit the study. */
    public Ranking(Study study, Query query) {
        Columns columns = new Columns(study);
        total = study.scenarioCount();
        shown = columns.around(columns.outputs(query.outputs(), USUAL_OUTPUTS, MAX_OUTPUTS));
        described = shown.stream().map(column -> column.describe(study)).toList();
        filters = new Filters(columns, query.filters());
        descending = query.sort().startsWith("-");
        sorted = columns.named(query.sort().substring(descending ? 1 : 0));
        leaders = new Leaders<>(query.depth(), this::compare);
    }

    /** Empty cells come last in either direction, and equal ones keep the order of their scenarios. */
    private int compare(Entry one, Entry other) {
        int order = Boolean.compare(Double.isNaN(one.number), Double.isNaN(other.number));
        if (order == 0) {
            order = (descending ? -1 : 1)
                    * (one.text != null && other.text != null
                            ? one.text.compareToIgnoreCase(other.text)
                            : Double.compare(one.number, other.number));
        }
        return order != 0 ? order : Long.compare(one.scenario, other.scenario);
    }

    @Override
    public Stream<Column> columns() {
        return Stream.of(shown.stream(), filters.columns(), Stream.of(sorted)).flatMap(some -> some);
    }

    @Override
    public void add(Slice slice) {
        boolean[] passes = filters.apply(slice);
        Cells keys = slice.cells(sorted);
        for (int row = 0; row < passes.length; row++) {
            if (passes[row]) {
                leaders.offer(new Entry(keys.numbers[row], keys.text(row), slice.scenario(row)));
                passed++;
            }
        }
        read += passes.length;
    }

    /**
     * Reads at least one slice if any is needed, so that every call makes progress.
     *
     * @param sliceWith gives the slice that holds a scenario
     */
    public Page page(int offset, int limit, LongFunction<Slice> sliceWith, BooleanSupplier inTime) {
        List<Long> wanted = leaders.inOrder().stream()
                .skip(offset)
                .limit(limit)
                .map(Entry::scenario)
                .toList();
        if (rows.size() > 2 * MAX_PAGE) {
            rows.keySet().retainAll(Set.copyOf(wanted));
        }
        List<List<@Nullable Object>> page = new ArrayList<>();
        boolean mayRead = true;
        for (long scenario : wanted) {
            if (!rows.containsKey(scenario)) {
                if (!mayRead) {
                    break;
                }
                Slice slice = sliceWith.apply(scenario);
                rows.putAll(
                        slice.rows(shown, wanted.stream().filter(slice::holds).toList()));
                mayRead = inTime.getAsBoolean();
            }
            page.add(requireNonNull(rows.get(scenario)));
        }
        boolean whole = page.size() == wanted.size();
        return new Page(
                new Json()
                        .with("read", read)
                        .with("passed", passed)
                        .with("complete", whole && read == total)
                        .with("reachable", Math.min(passed, MAX_DEPTH))
                        .with("columns", described)
                        .with("rows", page)
                        .text(),
                whole);
    }
}
