package org.trophic.engine.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.batch.Status;
import org.trophic.engine.study.Study;

/** A record for each scenario. */
final class ScenarioRecords implements Records {
    private final Study study;
    private final String origin;
    private final List<FieldColumns> fields;
    private final Map<Integer, IntUnaryOperator[]> entriesByStructure = new HashMap<>();

    private long scenario;
    private Outcomes outcomes = new Outcomes(0);
    private int row;
    private int lane;
    private @Nullable Group group;
    private Block[] blocks = {};
    private IntUnaryOperator[] entries = {};

    ScenarioRecords(Study study, List<FieldColumns> fields) {
        this.study = study;
        this.fields = fields;
        origin = study.origin();
    }

    @Override
    public List<Table.Column> leading(Set<String> taken) {
        List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.whole("scenario")));
        columns.addAll(VariableColumns.columns(study.design(), taken));
        if (study.design().replicates() > 1) {
            columns.add(Table.Column.whole("replicate"));
        }
        columns.addAll(List.of(Table.Column.text("status"), Table.Column.number("error")));
        return columns;
    }

    @Override
    public List<Table.Column> trailing() {
        return List.of(Table.Column.text("message"), Table.Column.text("origin"));
    }

    @Override
    public List<String> statistics() {
        return List.of("value");
    }

    @Override
    public void visit(Rows rows, Visit visit) throws IOException {
        outcomes = rows.batch.outcomes();
        for (row = 0; row < rows.count(); row++) {
            scenario = rows.scenario(row);
            lane = rows.lane(row);
            enter(rows.group(row), scenario);
            visit.record();
        }
    }

    @SuppressWarnings("ReferenceEquality") // the rows of a group share one object
    private void enter(@Nullable Group next, long member) {
        if (next != null && next != group) {
            blocks =
                    fields.stream().map(field -> next.block(field.field.name())).toArray(Block[]::new);
            entries = entriesByStructure.computeIfAbsent(
                    study.structure(member),
                    structure -> fields.stream()
                            .map(field -> field.entriesIn(study, member))
                            .toArray(IntUnaryOperator[]::new));
        }
        group = next;
    }

    /** Writes the wide table's rows for a whole batch. */
    void writeColumns(Rows rows, Table.ColumnCells cells) throws IOException {
        for (int from = 0, count; from < rows.count(); from += count) {
            count = Math.min(cells.room(), rows.count() - from);
            writeColumns(rows, from, count, cells);
            cells.endRows(count);
        }
    }

    private void writeColumns(Rows rows, int from, int count, Table.ColumnCells cells) {
        long first = rows.scenario(from);
        Outcomes ends = rows.batch.outcomes();
        double[] values = new double[count];
        Arrays.setAll(values, i -> (double) (first + i + 1));
        cells.numbers(values, count);
        VariableColumns.write(study.design(), first, values, cells);
        if (study.design().replicates() > 1) {
            Arrays.setAll(values, i -> study.design().replicate(first + i) + 1);
            cells.numbers(values, count);
        }
        cells.texts(i -> ends.status(from + i).label(), count);
        Arrays.setAll(values, i -> ends.error(from + i));
        cells.numbers(values, count);
        List<Stretch> stretches = stretches(rows, from, count);
        for (int field = 0; field < fields.size(); field++) {
            for (int column = 0; column < fields.get(field).count(); column++) {
                for (Stretch stretch : stretches) {
                    stretch.copy(field, column, values);
                }
                cells.numbers(values, count);
            }
        }
        cells.texts(i -> ends.message(from + i), count);
        cells.texts(i -> origin, count);
    }

    private List<Stretch> stretches(Rows rows, int from, int count) {
        List<Stretch> stretches = new ArrayList<>();
        for (int start = from, end; start < from + count; start = end) {
            end = rows.endOfGroup(start, from + count);
            enter(rows.group(start), rows.scenario(start));
            stretches.add(
                    new Stretch(start - from, end - start, rows.lane(start), group == null ? null : blocks, entries));
        }
        return stretches;
    }

    /** Neighbouring rows of one group, or of none. They are neighbours in its blocks too. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Stretch(int start, int count, int firstLane, Block @Nullable [] blocks, IntUnaryOperator[] entries) {
        void copy(int field, int column, double[] target) {
            int entry = blocks == null ? -1 : entries[field].applyAsInt(column);
            if (blocks == null || entry < 0) {
                Arrays.fill(target, start, start + count, Double.NaN);
            } else {
                blocks[field].copyLanes(entry, firstLane, count, target, start);
            }
        }
    }

    /** The doubt that all of a field's numbers share, whether or not their columns were chosen. */
    double sharedDoubt(Doubts doubts) {
        return group == null ? Double.NaN : doubts.ofScenario(group, lane, outcomes.error(row));
    }

    /** The doubt that a column's {@code value} has besides. */
    double ownDoubt(Doubts doubts, int field, int column, double value) {
        return group == null ? Double.NaN : doubts.ofNumber(group, lane, entries[field].applyAsInt(column), value);
    }

    long scenario() {
        return scenario;
    }

    Status status() {
        return outcomes.status(row);
    }

    @Override
    public void writeLeading(Table.Cells cells) throws IOException {
        cells.whole(scenario + 1);
        VariableColumns.write(study.design(), scenario, cells);
        if (study.design().replicates() > 1) {
            cells.whole(study.design().replicate(scenario) + 1L);
        }
        cells.text(status().label());
        cells.number(outcomes.error(row));
    }

    @Override
    public void writeTrailing(Table.Cells cells) throws IOException {
        cells.text(outcomes.message(row));
        cells.text(origin);
    }

    @Override
    public double value(int field, int column, int statistic) {
        int entry = group == null ? -1 : entries[field].applyAsInt(column);
        return entry < 0 ? Double.NaN : blocks[field].get(entry, lane);
    }
}
