package org.trophic.engine.explore;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Status;
import org.trophic.engine.chart.Json;
import org.trophic.engine.explore.Column.Fact;
import org.trophic.engine.explore.Column.OfField;
import org.trophic.engine.explore.Column.OfVariable;
import org.trophic.engine.numeric.Hashes;
import org.trophic.engine.study.Study;

/**
 * All scenarios at a glance. The counts and the bins of one output cover every scenario that passes the filters. The lines, for
 * parallel coordinates, are a random sample of those, and another of the rest.
 */
public final class Overview implements Scan {
    private static final int USUAL_OUTPUTS = 4;
    private static final int MAX_OUTPUTS = 12;
    private static final int PASSING_LINES = 500;
    private static final int OTHER_LINES = 150;
    private static final List<String> STATUSES =
            Arrays.stream(Status.values()).map(Status::label).toList();

    /** No outputs stand for the usual ones. {@code binned} is one of them, or empty for the first. */
    public record Query(List<String> outputs, List<String> filters, String binned) {}

    /** Those with the lowest lots are drawn, so a line stays for as long as it passes the filters, and narrower ones add others. */
    private static final class Line {
        static final Comparator<Line> BY_LOT = (one, other) -> Long.compare(one.lot, other.lot);

        final long lot;
        List<@Nullable Object> cells = List.of();

        Line(long scenario) {
            lot = Hashes.mix(scenario);
        }
    }

    private final long total;
    private final List<OfVariable> variables;
    private final List<Column> shown = new ArrayList<>();
    private final List<Json> described;
    private final @Nullable OfField binned;
    private final Filters filters;
    private final List<Bins> bins;
    private final double[][] extents;
    private final Leaders<Line> passing = new Leaders<>(PASSING_LINES, Line.BY_LOT);
    private final Leaders<Line> others = new Leaders<>(OTHER_LINES, Line.BY_LOT);
    private final int[] readStatuses = new int[STATUSES.size()];
    private final int[] passedStatuses = new int[STATUSES.size()];

    /** Throws {@link QueryException} if the query does not suit the study. */
    public Overview(Study study, Query query) {
        Columns columns = new Columns(study);
        total = study.scenarioCount();
        variables = columns.variables();
        List<OfField> outputs = columns.outputs(query.outputs(), USUAL_OUTPUTS, MAX_OUTPUTS);
        binned = outputs.stream()
                .filter(output -> query.binned().isEmpty() || output.id().equals(query.binned()))
                .findFirst()
                .orElse(null);
        if (binned == null && !query.binned().isEmpty()) {
            throw new QueryException("The binned output must be one of: "
                    + String.join(", ", outputs.stream().map(Column::id).toList()) + ".");
        }
        shown.add(Fact.SCENARIO);
        shown.addAll(variables);
        shown.add(Fact.STATUS);
        shown.addAll(outputs);
        described = shown.stream().map(column -> column.describe(study)).toList();
        filters = new Filters(columns, query.filters());
        bins = variables.stream().map(variable -> new Bins(study, variable)).toList();
        extents = new double[shown.size()][];
        Arrays.setAll(extents, column -> new double[] {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY});
    }

    @Override
    public Stream<Column> columns() {
        return Stream.concat(shown.stream(), filters.columns());
    }

    @Override
    public void add(Slice slice) {
        List<Cells> cells = shown.stream().map(slice::cells).toList();
        boolean[] passes = filters.apply(slice);
        for (int column = 0; column < extents.length; column++) {
            widen(extents[column], cells.get(column));
        }
        int[] statuses = statuses(cells.get(shown.indexOf(Fact.STATUS)));
        for (int row = 0; row < passes.length; row++) {
            readStatuses[statuses[row]]++;
            passedStatuses[statuses[row]] += passes[row] ? 1 : 0;
            Line line = new Line(slice.scenario(row));
            if ((passes[row] ? passing : others).offer(line)) {
                line.cells = Slice.row(cells, row);
            }
        }
        Bins.Input input = input(passes, statuses, binned == null ? null : cells.get(shown.indexOf(binned)));
        for (int variable = 0; variable < bins.size(); variable++) {
            bins.get(variable).add(cells.get(shown.indexOf(variables.get(variable))), input);
        }
    }

    private static void widen(double[] extent, Cells cells) {
        if (cells.texts != null) {
            return;
        }
        for (double number : cells.numbers) {
            if (number < extent[0]) {
                extent[0] = number;
            }
            if (number > extent[1]) {
                extent[1] = number;
            }
        }
    }

    private static int[] statuses(Cells cells) {
        int[] places =
                requireNonNull(cells.texts).stream().mapToInt(STATUSES::indexOf).toArray();
        int[] statuses = new int[cells.numbers.length];
        for (int row = 0; row < statuses.length; row++) {
            statuses[row] = places[(int) cells.numbers[row]];
        }
        return statuses;
    }

    private Bins.Input input(boolean[] passes, int[] statuses, @Nullable Cells output) {
        int ok = STATUSES.indexOf(Status.OK.label());
        int alsoCounted = binned != null && binned.poolsUnstable() ? STATUSES.indexOf(Status.UNSTABLE.label()) : ok;
        int[] rows =
                IntStream.range(0, passes.length).filter(row -> passes[row]).toArray();
        var input = new Bins.Input(rows, new int[rows.length], new double[rows.length], new double[rows.length]);
        for (int i = 0; i < rows.length; i++) {
            int status = statuses[rows[i]];
            double value =
                    output != null && (status == ok || status == alsoCounted) ? output.numbers[rows[i]] : Double.NaN;
            input.statuses()[i] = status;
            input.values()[i] = value;
            input.logarithms()[i] = value > 0 ? Math.log10(value) : Double.NaN;
        }
        return input;
    }

    public String json() {
        int read = IntStream.of(readStatuses).sum();
        return new Json()
                .with("read", read)
                .with("passed", IntStream.of(passedStatuses).sum())
                .with("complete", read == total)
                .with("readStatuses", readStatuses)
                .with("passedStatuses", passedStatuses)
                .with("columns", described)
                .with("extents", List.of(extents))
                .with("lines", cellsOf(passing))
                .with("otherLines", cellsOf(others))
                .with("binned", binned == null ? null : binned.id())
                .with(
                        "variables",
                        bins.stream()
                                .map(Bins::describe)
                                .filter(Objects::nonNull)
                                .toList())
                .text();
    }

    private static List<List<@Nullable Object>> cellsOf(Leaders<Line> lines) {
        return lines.inOrder().stream().map(line -> line.cells).toList();
    }
}
