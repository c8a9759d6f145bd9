package org.trophic.engine.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.numeric.Estimate;
import org.trophic.engine.numeric.Tally;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.text.JsonText;

/** The rows of {@link SensitivityTable} for {@code ok} and a page of one field's columns. It needs every scenario. */
@ApiStatus.Internal
public final class SensitivitySummary implements Summary {
    private static final int MAX_PAGE = 64;

    /** Neighbouring columns of a field, which one reading of the sweep answers together. */
    public record Page(String field, int first, int count) {
        /** The page with a column, from 0. Throws {@link LayoutException} if the study has none. */
        public static Page of(Study study, String field, int column) {
            long fitting = columnsThatFit(study);
            if (fitting < 1) {
                throw new LayoutException("the variables have too many listed values for the indices to be shown."
                        + " Download the table of sensitivity instead");
            }
            int columns = FieldColumns.of(study, field).count();
            if (column >= columns) {
                throw new LayoutException(
                        "the columns of " + field + " run from 0 to " + (columns - 1) + ", not to " + column);
            }
            int size = (int) Math.min(MAX_PAGE, fitting);
            int first = column - column % size;
            return new Page(field, first, Math.min(size, columns - first));
        }
    }

    private final Page page;
    private final Sensitivities sensitivities;
    private final long bytes;

    /** For each column, its values in all scenarios and in those that are {@code ok}. */
    private final Spread[] ofAll;

    private final Spread[] ofOk;

    public SensitivitySummary(Study study, Page page) {
        this.page = page;
        FieldColumns columns = FieldColumns.of(study, page.field)
                .only(column -> column >= page.first && column < page.first + page.count);
        sensitivities = new Sensitivities(study, List.of(columns));
        bytes = (page.count + 1) * bytesPerColumn(study);
        ofAll = new Spread[page.count];
        ofOk = new Spread[page.count];
        Arrays.setAll(ofAll, column -> new Spread());
        Arrays.setAll(ofOk, column -> new Spread());
    }

    /** Whether the study's design is one for sensitivity, and small enough. */
    public static boolean fits(Study study) {
        return study.design().isForSensitivity() && columnsThatFit(study) > 0;
    }

    /** Beside {@code ok}. */
    private static long columnsThatFit(Study study) {
        return MAX_BYTES / bytesPerColumn(study) - 1;
    }

    private static long bytesPerColumn(Study study) {
        return Sensitivities.BYTES_PER_BIN * Sensitivities.binsPerColumn(study.design());
    }

    @Override
    public boolean reads(String block) {
        return sensitivities.means.reads(block);
    }

    @Override
    public void add(ResultBatch results) {
        Means means = sensitivities.means;
        try {
            sensitivities.add(new Rows(results), () -> {
                for (int column = 0; column < page.count; column++) {
                    ofAll[column].add(means.ofAll(column));
                    ofOk[column].add(means.ofCounted(column));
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
            json.writeStringField("field", page.field);
            json.writeNumberField("first", page.first);
            json.writeNumberField("draws", sensitivities.blocks);
            json.writeObjectFieldStart(Sensitivities.OK);
            writeIndices(0, json);
            json.writeEndObject();
            json.writeArrayFieldStart("columns");
            for (int column = 0; column < page.count; column++) {
                Spread spread = (sensitivities.hasHoles(column + 1) ? ofOk : ofAll)[column];
                json.writeStartObject();
                writeIndices(column + 1, json);
                json.writeNumberField("points", spread.values.count());
                json.writeFieldName("farthest");
                writeNumber(spread.shareOfFarthest(), json);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    private void writeIndices(int column, JsonGenerator json) throws IOException {
        json.writeStringField("name", sensitivities.name(column));
        json.writeStringField("basis", sensitivities.basis(column));
        json.writeArrayFieldStart("ranked");
        for (Sensitivities.Indices indices : sensitivities.ranked(column)) {
            json.writeStartObject();
            json.writeStringField("variable", indices.variable());
            writeEstimate("first", indices.first(), json);
            writeEstimate("total", indices.total(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeEstimate(String name, Estimate estimate, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(name);
        writeNumber(estimate.value(), json);
        writeNumber(estimate.low(), json);
        writeNumber(estimate.high(), json);
        json.writeEndArray();
    }

    private static void writeNumber(double value, JsonGenerator json) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumber(value);
        } else {
            json.writeNull();
        }
    }

    @Override
    public long bytes() {
        return bytes;
    }

    /** Tells whether a column has rare, huge values, for which the intervals are too narrow. */
    private static final class Spread {
        final Tally values = new Tally();
        private double least = Double.POSITIVE_INFINITY;
        private double greatest = Double.NEGATIVE_INFINITY;

        void add(double value) {
            if (Double.isFinite(value)) {
                values.add(value);
                least = Math.min(least, value);
                greatest = Math.max(greatest, value);
            }
        }

        /** The share of the variance that the value farthest from the mean makes alone. */
        double shareOfFarthest() {
            double score = Math.max(greatest - values.mean(), values.mean() - least) / values.standardDeviation();
            return score * score / (double) (values.count() - 1);
        }
    }
}
