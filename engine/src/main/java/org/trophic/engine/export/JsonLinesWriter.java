package org.trophic.engine.export;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.setup.Axis;
import org.trophic.engine.setup.Dimension;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Shape;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.design.Design;

/** One JSON object for each scenario, with a key for each output that holds for it. */
final class JsonLinesWriter implements ResultWriter {
    private static final int MAX_KEPT_VALUES = 4_096;

    /** A key of the object: a field, or else the keys that are nested in it. Its name is quoted once, not on every line. */
    private record Key(SerializedString name, @Nullable Field field, List<Key> nested) {}

    private final Study study;
    private final JsonOut out;
    private final JsonGenerator json;
    private final Map<Output, List<Key>> keys = new LinkedHashMap<>();

    /** The dimensions whose values have names. */
    private final List<Dimension> named;

    /** Those names in the latest line's structure, under their keys. */
    private final Map<String, String[]> names = new LinkedHashMap<>();

    private int namedStructure = -1;
    private final SerializedString origin;
    /** The JSON of each variable's first values, once it has been needed. */
    private final @Nullable String[][] valueTexts;

    JsonLinesWriter(Study study, Collection<Output> outputs, OutputStream stream) throws IOException {
        this.study = study;
        out = new JsonOut(stream);
        json = out.json;
        outputs.forEach(output -> keys.put(output, nest(study.fields(output), 0)));
        named = Stream.of(Dimension.SPECIES, Dimension.PATCH, Dimension.PAIR)
                .filter(dimension -> !study.names(dimension).isEmpty())
                .toList();
        origin = new SerializedString(study.origin());
        valueTexts = study.design().variables().stream()
                .map(variable -> new String[Math.min(variable.size(), MAX_KEPT_VALUES)])
                .toArray(String[][]::new);
    }

    /** Each dot in a field's name opens an object. */
    private static List<Key> nest(List<Field> fields, int depth) {
        Map<String, List<Field>> byName = fields.stream()
                .collect(Collectors.groupingBy(field -> path(field)[depth], LinkedHashMap::new, Collectors.toList()));
        List<Key> keys = new ArrayList<>();
        byName.forEach((name, own) -> keys.add(
                path(own.get(0)).length == depth + 1
                        ? new Key(new SerializedString(name), own.get(0), List.of())
                        : new Key(new SerializedString(name), null, nest(own, depth + 1))));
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
        writeNames(rows.scenario(row));
        json.writeFieldName("origin");
        json.writeString(origin);
        out.endLine();
    }

    /** The lists of a line follow its own scenario, and so do its names. */
    private void writeNames(long scenario) throws IOException {
        if (study.structure(scenario) != namedStructure) {
            namedStructure = study.structure(scenario);
            Setup setup = study.setup(scenario);
            names.clear();
            putNames("species", Dimension.SPECIES, setup.web().names());
            putNames("patches", Dimension.PATCH, setup.landscape().names());
            putNames("pairs", Dimension.PAIR, setup.pairNames());
        }
        for (Map.Entry<String, String[]> list : names.entrySet()) {
            json.writeFieldName(list.getKey());
            json.writeArray(list.getValue(), 0, list.getValue().length);
        }
    }

    private void putNames(String key, Dimension dimension, List<String> own) {
        if (named.contains(dimension) && !own.isEmpty()) {
            names.put(key, own.toArray(String[]::new));
        }
    }

    private void writeParameters(long scenario) throws IOException {
        Design design = study.design();
        json.writeNumberField("scenario", scenario + 1);
        json.writeObjectFieldStart("params");
        for (int v = 0; v < design.variables().size(); v++) {
            json.writeFieldName(design.variables().get(v).name());
            json.writeRawValue(valueText(v, design.valueIndex(scenario, v)));
        }
        json.writeEndObject();
        if (design.replicates() > 1) {
            json.writeNumberField("replicate", design.replicate(scenario) + 1);
        }
    }

    private String valueText(int variable, int index) {
        boolean kept = index < valueTexts[variable].length;
        String text = kept ? valueTexts[variable][index] : null;
        if (text == null) {
            text = study.design().variables().get(variable).json(index);
            if (kept) {
                valueTexts[variable][index] = text;
            }
        }
        return text;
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
