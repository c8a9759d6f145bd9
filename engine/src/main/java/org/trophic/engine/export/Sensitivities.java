package org.trophic.engine.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.numeric.BinnedSums;
import org.trophic.engine.numeric.Bootstrap;
import org.trophic.engine.numeric.Estimate;
import org.trophic.engine.numeric.SaltelliSums;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.design.Design;
import org.trophic.engine.study.design.ListedValues;

/** The shares of each column's variance that the variables explain. Column 0 is {@code ok}, and those of the fields follow. */
final class Sensitivities {
    static final String OK = "ok";
    static final int BYTES_PER_BIN = 1_000;

    record Indices(String variable, Estimate first, Estimate total) {}

    private record ColumnSums(SaltelliSums all, BinnedSums ok) {}

    final Means means;
    final int blocks;
    private final Design design;
    private final int variables;
    private final int[] bins;
    private final Bootstrap bootstrap;

    /** Made with the first results, since a table may be made only to be checked. */
    private final List<ColumnSums> sums = new ArrayList<>();

    /** The caller sees that there are not too many bins. */
    Sensitivities(Study study, List<FieldColumns> fields) {
        design = study.design();
        variables = design.variables().size();
        blocks = design.sample().size() / (variables + 2);
        bins = bins(design);
        bootstrap = new Bootstrap(blocks);
        // The indices of a column with holes are by definition those among the ok scenarios.
        means = new Means(study, fields, design.replicates(), field -> false);
    }

    /** What each column takes, over all variables. Throws {@link LayoutException} if the design is of another kind. */
    static long binsPerColumn(Design design) {
        return Arrays.stream(bins(design))
                .mapToLong(count -> Math.max(count, BinnedSums.FINEST))
                .sum();
    }

    private static int[] bins(Design design) {
        if (!design.isForSensitivity()) {
            throw new LayoutException(
                    "sensitivity needs scenarios that are drawn for it. Add design: {kind: sensitivity, points: 1024} to the study");
        }
        return design.variables().stream()
                .mapToInt(variable ->
                        isOrdered(variable) ? Math.min(variable.size(), BinnedSums.FINEST) : variable.size())
                .toArray();
    }

    /** Neighbours in a list need not be alike, so they never share a bin. */
    private static boolean isOrdered(Variable variable) {
        return !(variable.values() instanceof ListedValues);
    }

    /** {@code watcher} stands at each point, with {@link #means}. */
    void add(Rows rows, Runnable watcher) throws IOException {
        while (sums.size() <= means.width()) {
            sums.add(new ColumnSums(new SaltelliSums(variables), new BinnedSums(bins)));
        }
        means.visit(rows, () -> {
            addPoint();
            watcher.run();
        });
    }

    private void addPoint() {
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
                sums.get(column + 1).ok.add(group, inBins, means.ofCounted(column), means.doubt(column));
            }
        }
    }

    /** 0 before the first results. */
    int columns() {
        return sums.size();
    }

    String name(int column) {
        return column == 0 ? OK : means.name(column - 1);
    }

    boolean hasHoles(int column) {
        return sums.get(column).all.hasHoles();
    }

    /** Which scenarios the indices are about. */
    String basis(int column) {
        return hasHoles(column) ? OK : "all";
    }

    /** The most important variable first. */
    List<Indices> ranked(int column) {
        ColumnSums own = sums.get(column);
        return IntStream.range(0, variables)
                .mapToObj(v -> {
                    Variable variable = design.variables().get(v);
                    return own.all.hasHoles()
                            ? new Indices(
                                    variable.name(), own.ok.first(v, isOrdered(variable), bootstrap), Estimate.NONE)
                            : new Indices(variable.name(), own.all.first(v, bootstrap), own.all.total(v, bootstrap));
                })
                .sorted(Comparator.comparingDouble((Indices indices) -> -indices.total.value())
                        .thenComparingDouble(indices -> -indices.first.value()))
                .toList();
    }
}
