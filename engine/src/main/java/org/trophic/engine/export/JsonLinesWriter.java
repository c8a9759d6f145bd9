package org.trophic.engine.export;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.batch.Status;
import org.trophic.engine.setup.Axis;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Shape;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.Sweep;
import org.trophic.engine.study.Variable;

/** One JSON object for each scenario, with a key for each output that holds for it. */
final class JsonLinesWriter implements ResultWriter {
    /** A field, and the JSON that leads from the field before it to its value. */
    private record Part(String lead, Field field) {}

    /** An output's fields, and the braces that close them. */
    private record Nest(Output output, List<Part> parts, String end) {}

    private final Study study;
    private final TextOut out;
    private final List<Nest> nests;
    private final String ending;

    JsonLinesWriter(Study study, Collection<Output> outputs, OutputStream out) {
        this.study = study;
        this.out = new TextOut(out);
        nests = outputs.stream().map(JsonLinesWriter::nest).toList();
        String names =
                study.speciesNames().stream().map(JsonLinesWriter::quoted).collect(Collectors.joining(","));
        ending = (names.isEmpty() ? "" : ",\"species\":[" + names + "]") + ",\"origin\":" + quoted(study.origin())
                + "}\n";
    }

    private static Nest nest(Output output) {
        List<Part> parts = new ArrayList<>();
        String[] previous = {""};
        for (Field field : output.fields()) {
            String[] path = field.name().split("\\.", -1);
            int shared = Arrays.mismatch(previous, path);
            String keys = Arrays.stream(path, shared, path.length)
                    .map(key -> quoted(key) + ":")
                    .collect(Collectors.joining("{"));
            parts.add(new Part("}".repeat(previous.length - 1 - shared) + "," + keys, field));
            previous = path;
        }
        return new Nest(output, parts, "}".repeat(previous.length - 1));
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
        Status status = outcomes.status(row);
        String message = outcomes.message(row);
        writeParameters(rows.scenario(row));
        out.text(",\"status\":\"" + status.label() + "\",\"error\":");
        out.number(outcomes.error(row), "null");
        if (message != null) {
            out.text(",\"message\":" + quoted(message));
        }
        Group group = rows.group(row);
        for (Nest nest : nests) {
            if (group == null
                    || !(status == Status.OK || (status == Status.UNSTABLE && nest.output.holdsWhenUnstable()))) {
                continue;
            }
            for (Part part : nest.parts) {
                out.text(part.lead);
                writeArray(
                        group.block(part.field.name()),
                        rows.lane(row),
                        study.shape(rows.scenario(row)),
                        part.field.axes(),
                        0,
                        0);
            }
            out.text(nest.end);
        }
        out.text(ending);
    }

    private void writeParameters(long scenario) throws IOException {
        Sweep sweep = study.sweep();
        out.text("{\"scenario\":" + (scenario + 1) + ",\"params\":{");
        for (int v = 0; v < sweep.variables().size(); v++) {
            Variable variable = sweep.variables().get(v);
            out.text((v > 0 ? "," : "") + quoted(variable.name()) + ":" + variable.json(sweep.index(scenario, v)));
        }
        out.ascii('}');
        if (sweep.replicates() > 1) {
            out.text(",\"replicate\":" + (sweep.replicate(scenario) + 1));
        }
    }

    private void writeArray(Block block, int lane, Shape shape, List<Axis> axes, int depth, int entry)
            throws IOException {
        if (depth == axes.size()) {
            out.number(block.get(entry, lane), "null");
            return;
        }
        int length = shape.length(axes.get(depth));
        out.ascii('[');
        for (int i = 0; i < length; i++) {
            if (i > 0) {
                out.ascii(',');
            }
            writeArray(block, lane, shape, axes, depth + 1, entry * length + i);
        }
        out.ascii(']');
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }

    static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
