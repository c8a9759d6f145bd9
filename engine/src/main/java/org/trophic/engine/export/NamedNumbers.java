package org.trophic.engine.export;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.text.Names;

/** Finds a study's numbers by the names of their columns. Safe to use from any thread. */
@ApiStatus.Internal
public final class NamedNumbers {
    private static final int MAX_SUGGESTED = 200;

    private interface Reader {
        double read(Rows rows, int row);
    }

    private final Study study;
    private final List<FieldColumns> fields;
    private final Map<String, Reader> readers = new ConcurrentHashMap<>();

    public NamedNumbers(Study study) {
        this.study = study;
        fields = Selection.of(study, List.of(), false);
        readers.put("error", (rows, row) -> rows.batch.outcomes().error(row));
        readers.put("replicate", (rows, row) -> study.design().replicate(rows.scenario(row)) + 1);
        List<Variable> variables = study.design().variables();
        IntStream.range(0, variables.size())
                .filter(v -> variables.get(v).isNumeric())
                .forEach(v -> readers.put(
                        variables.get(v).name(), (rows, row) -> study.design().number(rows.scenario(row), v)));
    }

    public List<ScenarioResult> results(ResultBatch batch) {
        Rows rows = new Rows(batch);
        return IntStream.range(0, rows.count())
                .mapToObj(row -> new ScenarioResult(this, rows, row))
                .toList();
    }

    double number(String name, Rows rows, int row) {
        return readers.computeIfAbsent(name, this::find).read(rows, row);
    }

    private Reader find(String name) {
        for (FieldColumns columns : fields) {
            if (!name.startsWith(columns.field.name().replace('.', '_'))) {
                continue;
            }
            for (int column = 0; column < columns.count(); column++) {
                if (columns.name(column).equals(name)) {
                    return reader(columns, column);
                }
            }
        }
        List<String> known = Stream.concat(
                        readers.keySet().stream().sorted(),
                        fields.stream()
                                .flatMap(columns -> IntStream.range(0, columns.count())
                                        .limit(MAX_SUGGESTED)
                                        .mapToObj(columns::name)))
                .distinct()
                .toList();
        throw new IllegalArgumentException(
                "the results have no number " + Names.quote(name) + ". " + Names.suggest(name, known));
    }

    private Reader reader(FieldColumns columns, int column) {
        return (rows, row) -> {
            Group group = rows.group(row);
            int entry = columns.entriesIn(study, rows.scenario(row)).applyAsInt(column);
            return group == null || entry < 0
                    ? Double.NaN
                    : group.block(columns.field.name()).get(entry, rows.lane(row));
        };
    }
}
