package org.trophic.engine.export;

import java.io.IOException;
import java.util.ArrayList;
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
import org.trophic.engine.setup.Shape;
import org.trophic.engine.study.Study;

/** A record for each scenario. */
final class ScenarioRecords implements Records {
    private final Study study;
    private final String origin;
    private final List<FieldColumns> fields;
    private final Map<Shape, IntUnaryOperator[]> entriesByShape = new HashMap<>();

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
    @SuppressWarnings("ReferenceEquality") // the rows of a group share one object
    public void visit(Rows rows, Visit visit) throws IOException {
        outcomes = rows.batch.outcomes();
        for (row = 0; row < rows.count(); row++) {
            scenario = rows.scenario(row);
            lane = rows.lane(row);
            Group next = rows.group(row);
            if (next != null && next != group) {
                blocks = fields.stream()
                        .map(field -> next.block(field.field.name()))
                        .toArray(Block[]::new);
                entries = entriesByShape.computeIfAbsent(
                        study.shape(scenario),
                        shape -> fields.stream()
                                .map(field -> field.entriesIn(shape))
                                .toArray(IntUnaryOperator[]::new));
            }
            group = next;
            visit.record();
        }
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
