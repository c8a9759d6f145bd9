package org.trophic.engine.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.setup.Output;
import org.trophic.engine.study.Study;

/** Streams a sweep's results, which must arrive in scenario order. */
public interface ResultWriter {
    static ResultWriter open(ResultFormat format, Study study, OutputStream out) throws IOException {
        return open(format, study, Layout.PLAIN, out);
    }

    /** Throws {@link LayoutException} if the layout does not suit the study. */
    static ResultWriter open(ResultFormat format, Study study, Layout layout, OutputStream out) throws IOException {
        if (format == ResultFormat.JSONL && layout.equals(Layout.PLAIN)) {
            return new JsonLinesWriter(study, study.outputs(), out);
        }
        return TableWriter.open(format, layout.table(study), study, out);
    }

    /** The JSON line of the scenario at {@code offset} in a batch, with only the given outputs. */
    static String line(Study study, ResultBatch results, int offset, Collection<Output> outputs) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            JsonLinesWriter writer = new JsonLinesWriter(study, outputs, out);
            writer.write(new Rows(results), offset);
            writer.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8).strip();
    }

    void write(ResultBatch results) throws IOException;

    /** Completes the file and flushes it. The stream stays open. */
    void finish() throws IOException;
}
