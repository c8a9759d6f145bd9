package org.trophic.engine.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.batch.Status;
import org.trophic.engine.numeric.Tally;
import org.trophic.engine.setup.Output;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.design.Design;

/** A record for each combination of the variables, over those of its replicates that are {@code ok}, or that an output pools besides. */
final class PooledRecords implements Records {
    private static final int MAX_COLUMNS = 1_000_000;
    private static final long NONE = -1;

    private final Design design;
    private final String origin;
    private final ScenarioRecords scenarios;
    private final Tally[][] tallies;
    private final List<Boolean> poolsUnstable;
    private final Map<Status, Integer> counts = new EnumMap<>(Status.class);
    private long pool = NONE;

    PooledRecords(Study study, List<FieldColumns> fields) {
        if (FieldColumns.total(fields) > MAX_COLUMNS) {
            throw new LayoutException("at most a million numbers of a scenario can be pooled. Choose fewer columns");
        }
        design = study.design();
        origin = study.origin();
        scenarios = new ScenarioRecords(study, fields);
        poolsUnstable = fields.stream()
                .map(columns -> Output.of(columns.field).definition().poolsUnstable())
                .toList();
        tallies = fields.stream().map(field -> new Tally[field.count()]).toArray(Tally[][]::new);
    }

    @Override
    public List<Table.Column> leading(Set<String> taken) {
        List<String> counted = Stream.concat(
                        Stream.of("replicates"), Arrays.stream(Status.values()).map(Status::label))
                .toList();
        List<Table.Column> columns = new ArrayList<>(VariableColumns.columns(
                design, Stream.concat(taken.stream(), counted.stream()).collect(Collectors.toSet())));
        counted.forEach(name -> columns.add(Table.Column.whole(name)));
        return columns;
    }

    @Override
    public List<Table.Column> trailing() {
        return List.of(Table.Column.text("origin"));
    }

    @Override
    public List<String> statistics() {
        return List.of("mean", "sd", "n");
    }

    @Override
    public void visit(Rows rows, Visit visit) throws IOException {
        scenarios.visit(rows, () -> {
            long next = scenarios.scenario() / design.replicates();
            if (next != pool) {
                finish(visit);
                pool = next;
                counts.clear();
                for (Tally[] field : tallies) {
                    Arrays.setAll(field, column -> new Tally());
                }
            }
            counts.merge(scenarios.status(), 1, Integer::sum);
            addScenario();
        });
    }

    private void addScenario() {
        for (int field = 0; field < tallies.length; field++) {
            if (scenarios.status() != Status.OK && !poolsUnstable.get(field)) {
                continue;
            }
            for (int column = 0; column < tallies[field].length; column++) {
                double value = scenarios.value(field, column, 0);
                if (!Double.isNaN(value)) {
                    tallies[field][column].add(value);
                }
            }
        }
    }

    @Override
    public void finish(Visit visit) throws IOException {
        if (pool != NONE) {
            visit.record();
        }
        pool = NONE;
    }

    @Override
    public void writeLeading(Table.Cells cells) throws IOException {
        VariableColumns.write(design, pool * design.replicates(), cells);
        cells.whole(counts.values().stream().mapToLong(Integer::longValue).sum());
        for (Status status : Status.values()) {
            cells.whole(counts.getOrDefault(status, 0));
        }
    }

    @Override
    public void writeTrailing(Table.Cells cells) throws IOException {
        cells.text(origin);
    }

    @Override
    public double value(int field, int column, int statistic) {
        Tally tally = tallies[field][column];
        return statistic == 0 ? tally.mean() : statistic == 1 ? tally.standardDeviation() : (double) tally.count();
    }
}
