package org.trophic.engine.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.export.CrossingFinder.Crossing;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.design.Design;
import org.trophic.engine.study.text.JsonText;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;

/** The first rows of the pooled {@link CrossingsTable} of one field, and how many there are. It needs every scenario. */
@ApiStatus.Internal
public final class CrossingsSummary implements Summary {
    private static final int MAX_LISTED = 1_000;
    private static final int BYTES_PER_LISTED = 500;

    private record Found(long scenario, int column, Crossing crossing) {}

    private final Design design;
    private final Crossings.Question question;
    private final FieldColumns columns;
    private final Crossings crossings;
    private final long bytes;
    private final List<Found> listed = new ArrayList<>();

    /** {@code along} is {@code VARIABLE} or {@code VARIABLE=LEVEL}. Throws {@link LayoutException} if the study does not suit. */
    public CrossingsSummary(Study study, String field, String along) {
        design = study.design();
        question = Crossings.Question.parse(along, design);
        columns = FieldColumns.of(study, field);
        long curves = columns.count() * question.stride(design, design.replicates());
        bytes = curves * CrossingFinder.BYTES_PER_CURVE
                + (long) columns.count() * Means.BYTES_PER_COLUMN
                + MAX_LISTED * BYTES_PER_LISTED;
        if (bytes > MAX_BYTES) {
            throw new LayoutException("these crossings would follow " + Numbers.count((double) curves)
                    + " curves at once, which is too many to show. Download their table for fewer columns instead");
        }
        crossings = new Crossings(study, List.of(columns), design.replicates(), question);
    }

    @Override
    public boolean reads(String block) {
        return crossings.means.reads(block);
    }

    @Override
    public void add(ResultBatch results) {
        try {
            crossings.add(new Rows(results), (scenario, column, crossing) -> {
                if (listed.size() < MAX_LISTED) {
                    listed.add(new Found(scenario, column, crossing));
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String json() {
        return JsonText.of(json -> {
            json.writeStartObject();
            json.writeStringField("field", columns.field.name());
            json.writeStringField(
                    "variable", design.variables().get(question.variable()).name());
            json.writeNumberField("level", question.level());
            json.writeNumberField("count", crossings.count());
            json.writeStringField("whyNone", crossings.whyNone());
            json.writeArrayFieldStart("crossings");
            for (Found found : listed) {
                write(found, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    private void write(Found found, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("x", found.crossing.at());
        json.writeNumberField("before", found.crossing.before());
        json.writeNumberField("after", found.crossing.after());
        json.writeBooleanField("rising", found.crossing.rising());
        json.writeNumberField("scenario", found.scenario + 1);
        json.writeStringField("column", columns.name(found.column));
        int[] indices = columns.indices(found.column);
        json.writeFieldName("indices");
        json.writeArray(indices, 0, indices.length);
        json.writeArrayFieldStart("values");
        for (int v = 0; v < design.variables().size(); v++) {
            Variable variable = design.variables().get(v);
            if (variable.isNumeric()) {
                json.writeNumber(design.number(found.scenario, v));
            } else {
                json.writeString(Names.shorten(design.label(found.scenario, v)));
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    @Override
    public long bytes() {
        return bytes;
    }
}
