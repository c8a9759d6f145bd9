package org.trophic.engine.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.numeric.BinnedSums;
import org.trophic.engine.numeric.Bootstrap;
import org.trophic.engine.numeric.Estimate;
import org.trophic.engine.numeric.SaltelliSums;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.design.Design;
import org.trophic.engine.study.design.Drawn;
import org.trophic.engine.study.design.ListedValues;
import org.trophic.engine.study.text.Numbers;

/** A row for each column of the results and each variable, with the shares of the column's variance that the variable explains. */
final class SensitivityTable implements Table {
    private static final String OK = "ok";

    /** Over all columns and variables. Each takes under a kilobyte. */
    private static final int MAX_BINS = 160_000;

    private final Design design;
    private final Means means;
    private final int variables;
    private final int blocks;
    private final int[] bins;

    /** That of {@code ok} comes first. Made with the first results, since a table may be made only to be checked. */
    private final List<ColumnSums> sums = new ArrayList<>();

    SensitivityTable(Study study, List<String> chosen) {
        design = study.design();
        if (!(design.sample() instanceof Drawn drawn) || drawn.kind() != Drawn.Kind.SENSITIVITY) {
            throw new LayoutException(
                    "sensitivity needs scenarios that are drawn for it. Add design: {kind: sensitivity, points: 1024} to the study");
        }
        variables = design.variables().size();
        blocks = drawn.size() / (variables + 2);
        bins = design.variables().stream()
                .mapToInt(variable ->
                        isOrdered(variable) ? Math.min(variable.size(), BinnedSums.FINEST) : variable.size())
                .toArray();
        List<String> others = chosen.stream().filter(name -> !name.equals(OK)).toList();
        List<FieldColumns> fields =
                others.isEmpty() && !chosen.isEmpty() ? List.of() : Selection.of(study, others, false);
        long most = MAX_BINS
                        / Arrays.stream(bins)
                                .mapToLong(count -> Math.max(count, BinnedSums.FINEST))
                                .sum()
                - 1;
        if (FieldColumns.total(fields) > most) {
            throw new LayoutException("the results have " + Numbers.count((double) FieldColumns.total(fields))
                    + " columns, and with these variables the limit for sensitivity is "
                    + Numbers.count((double) Math.max(0, most)) + ". Choose fewer columns");
        }
        means = new Means(study, fields, design.replicates());
    }

    /** Neighbours in a list need not be alike, so they never share a bin. */
    private static boolean isOrdered(Variable variable) {
        return !(variable.values() instanceof ListedValues);
    }

    @Override
    public Stream<Column> columns() {
        Stream<Column> indices = Stream.of("first", "total")
                .flatMap(name -> Stream.of(name, name + "_low", name + "_high"))
                .map(Column::number);
        return Stream.of(
                        Stream.of(Column.text("column"), Column.text("variable")),
                        indices,
                        Stream.of(Column.text("basis")))
                .flatMap(some -> some);
    }

    @Override
    public void write(Rows rows, Cells cells) throws IOException {
        while (sums.size() <= means.width()) {
            sums.add(new ColumnSums(new SaltelliSums(variables), new BinnedSums(bins)));
        }
        means.visit(rows, this::add);
    }

    private record ColumnSums(SaltelliSums all, BinnedSums ok) {}

    private void add() {
        long scenario = means.firstScenario();
        int point = (int) (scenario / design.replicates());
        int place = point % (variables + 2);
        int group = Bootstrap.group(point / (variables + 2), blocks);
        sums.get(0).all.add(group, place, means.shareOk(), 0);
        for (int column = 0; column < means.width(); column++) {
            sums.get(column + 1).all.add(group, place, means.ofAll(column), means.doubt(column));
        }
        // Only A and B are independent draws, which the correction for chance needs.
        if (place == 0 || place == variables + 1) {
            int[] inBins = new int[variables];
            Arrays.setAll(inBins, v -> (int) ((long) design.valueIndex(scenario, v)
                    * bins[v]
                    / design.variables().get(v).size()));
            for (int column = 0; column < means.width(); column++) {
                sums.get(column + 1).ok.add(group, inBins, means.ofOk(column), means.doubt(column));
            }
        }
    }

    @Override
    public void finish(Cells cells) throws IOException {
        Bootstrap bootstrap = new Bootstrap(blocks);
        for (int column = 0; column < sums.size(); column++) {
            for (Indices indices : ranked(sums.get(column), bootstrap)) {
                cells.text(column == 0 ? OK : means.name(column - 1));
                cells.text(indices.variable);
                for (Estimate estimate : List.of(indices.first, indices.total)) {
                    cells.number(estimate.value());
                    cells.number(estimate.low());
                    cells.number(estimate.high());
                }
                cells.text(sums.get(column).all.hasHoles() ? OK : "all");
                cells.endRow();
            }
        }
    }

    private record Indices(String variable, Estimate first, Estimate total) {}

    private List<Indices> ranked(ColumnSums column, Bootstrap bootstrap) {
        return IntStream.range(0, variables)
                .mapToObj(v -> {
                    Variable variable = design.variables().get(v);
                    return column.all.hasHoles()
                            ? new Indices(
                                    variable.name(), column.ok.first(v, isOrdered(variable), bootstrap), Estimate.NONE)
                            : new Indices(
                                    variable.name(), column.all.first(v, bootstrap), column.all.total(v, bootstrap));
                })
                .sorted(Comparator.comparingDouble((Indices indices) -> -indices.total.value())
                        .thenComparingDouble(indices -> -indices.first.value()))
                .toList();
    }
}
