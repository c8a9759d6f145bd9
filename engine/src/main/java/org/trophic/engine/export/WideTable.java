package org.trophic.engine.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.setup.Shape;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.Sweep;
import org.trophic.engine.study.Variable;

/** One row for each scenario, and one column for each number. */
final class WideTable implements Table {
    private final Study study;
    private final String origin;
    private final List<FieldColumns> fields;
    private final int[] counts;

    WideTable(Study study) {
        this.study = study;
        origin = study.origin();
        List<String> labels = FieldColumns.speciesLabels(study);
        Shape shape = study.shape();
        fields = study.outputs().stream()
                .flatMap(output -> output.fields().stream())
                .map(field -> new FieldColumns(field, shape, labels))
                .toList();
        counts = fields.stream().mapToInt(FieldColumns::count).toArray();
    }

    @Override
    public Stream<String> names() {
        List<String> leading = new ArrayList<>(List.of("scenario"));
        study.sweep().variables().forEach(variable -> leading.add(variable.name()));
        if (study.sweep().replicates() > 1) {
            leading.add("replicate");
        }
        leading.addAll(List.of("status", "error"));
        Stream<String> numbers = fields.stream()
                .flatMap(field -> IntStream.range(0, field.count()).mapToObj(field::name));
        return Stream.concat(Stream.concat(leading.stream(), numbers), Stream.of("message", "origin"));
    }

    @Override
    public void write(Rows rows, Cells cells) throws IOException {
        Map<Shape, List<IntUnaryOperator>> entries = new HashMap<>();
        Outcomes outcomes = rows.batch.outcomes();
        for (int row = 0; row < rows.count(); row++) {
            writeParameters(rows.scenario(row), cells);
            cells.text(outcomes.status(row).label());
            cells.number(outcomes.error(row));
            Group group = rows.group(row);
            List<IntUnaryOperator> places = entries.computeIfAbsent(
                    study.shape(rows.scenario(row)),
                    shape ->
                            fields.stream().map(field -> field.entriesIn(shape)).toList());
            for (int field = 0; field < counts.length; field++) {
                Block block = group == null
                        ? null
                        : group.block(fields.get(field).field.name());
                for (int column = 0; column < counts[field]; column++) {
                    int entry = places.get(field).applyAsInt(column);
                    cells.number(block == null || entry < 0 ? Double.NaN : block.get(entry, rows.lane(row)));
                }
            }
            cells.text(outcomes.message(row));
            cells.text(origin);
            cells.endRow();
        }
    }

    private void writeParameters(long scenario, Cells cells) throws IOException {
        Sweep sweep = study.sweep();
        cells.whole(scenario + 1);
        for (int v = 0; v < sweep.variables().size(); v++) {
            Variable variable = sweep.variables().get(v);
            if (variable.isNumeric()) {
                cells.number(variable.number(sweep.index(scenario, v)));
            } else {
                cells.text(variable.label(sweep.index(scenario, v)));
            }
        }
        if (sweep.replicates() > 1) {
            cells.whole(sweep.replicate(scenario) + 1L);
        }
    }
}
