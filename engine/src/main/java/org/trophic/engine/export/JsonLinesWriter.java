package org.trophic.engine.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.setup.Axis;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Shape;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.design.Design;

/** One JSON object for each scenario, with a key for each output that holds for it. */
final class JsonLinesWriter implements ResultWriter {
    /** A key of the object: a field, or else the keys that are nested in it. */
    private record Key(String name, @Nullable Field field, List<Key> nested) {}

    private final Study study;
    private final JsonOut out;
    private final JsonGenerator json;
    private final Map<Output, List<Key>> keys = new LinkedHashMap<>();
    private final String[] speciesNames;
    private final String origin;
    /** Each variable's latest value as JSON, since most stay the same from one line to the next. */
    private final String[] valueTexts;

    private final int[] valueIndices;

    JsonLinesWriter(Study study, Collection<Output> outputs, OutputStream stream) throws IOException {
        this.study = study;
        out = new JsonOut(stream);
        json = out.json;
        outputs.forEach(output -> keys.put(output, nest(study.fields(output), 0)));
        speciesNames = study.speciesNames().toArray(String[]::new);
        origin = study.origin();
        valueTexts = new String[study.design().variables().size()];
        valueIndices = new int[valueTexts.length];
        Arrays.fill(valueIndices, -1);
    }

    /** Each dot in a field's name opens an object. */
    private static List<Key> nest(List<Field> fields, int depth) {
        Map<String, List<Field>> byName = fields.stream()
                .collect(Collectors.groupingBy(field -> path(field)[depth], LinkedHashMap::new, Collectors.toList()));
        List<Key> keys = new ArrayList<>();
        byName.forEach((name, own) -> keys.add(
                path(own.get(0)).length == depth + 1
                        ? new Key(name, own.get(0), List.of())
                        : new Key(name, null, nest(own, depth + 1))));
        return keys;
    }

    private static String[] path(Field field) {
        return field.name().split("\\.", -1);
    }

    @Override
    public void write(ResultBatch results) throws IOException {
        Rows rows = new Rows(results);
        for (int row = 0; row < rows.count(); row++) {
            write(rows, row);
        }
    }

    void write(Rows rows, int row) throws IOException {
        Outcomes outcomes = rows.batch.outcomes();
        json.writeStartObject();
        writeParameters(rows.scenario(row));
        json.writeStringField("status", outcomes.status(row).label());
        json.writeFieldName("error");
        out.number(outcomes.error(row));
        if (outcomes.message(row) != null) {
            json.writeStringField("message", outcomes.message(row));
        }
        Group group = rows.group(row);
        for (Map.Entry<Output, List<Key>> output : keys.entrySet()) {
            if (group != null && output.getKey().holdsFor(outcomes.status(row))) {
                writeKeys(output.getValue(), group, rows.lane(row), study.shape(rows.scenario(row)));
            }
        }
        if (speciesNames.length > 0) {
            json.writeFieldName("species");
            json.writeArray(speciesNames, 0, speciesNames.length);
        }
        json.writeStringField("origin", origin);
        out.endLine();
    }

    private void writeParameters(long scenario) throws IOException {
        Design design = study.design();
        json.writeNumberField("scenario", scenario + 1);
        json.writeObjectFieldStart("params");
        for (int v = 0; v < design.variables().size(); v++) {
            json.writeFieldName(design.variables().get(v).name());
            int index = design.valueIndex(scenario, v);
            if (index != valueIndices[v]) {
                valueIndices[v] = index;
                valueTexts[v] = design.variables().get(v).json(index);
            }
            json.writeRawValue(valueTexts[v]);
        }
        json.writeEndObject();
        if (design.replicates() > 1) {
            json.writeNumberField("replicate", design.replicate(scenario) + 1);
        }
    }

    private void writeKeys(List<Key> chosen, Group group, int lane, Shape shape) throws IOException {
        for (Key key : chosen) {
            json.writeFieldName(key.name);
            if (key.field != null) {
                writeArray(group.block(key.field.name()), lane, shape, key.field.axes(), 0, 0);
            } else {
                json.writeStartObject();
                writeKeys(key.nested, group, lane, shape);
                json.writeEndObject();
            }
        }
    }

    private void writeArray(Block block, int lane, Shape shape, List<Axis> axes, int depth, int entry)
            throws IOException {
        if (depth == axes.size()) {
            out.number(block.get(entry, lane));
            return;
        }
        int length = shape.length(axes.get(depth));
        json.writeStartArray();
        for (int i = 0; i < length; i++) {
            writeArray(block, lane, shape, axes, depth + 1, entry * length + i);
        }
        json.writeEndArray();
    }

    @Override
    public void finish() throws IOException {
        json.flush();
    }
}
