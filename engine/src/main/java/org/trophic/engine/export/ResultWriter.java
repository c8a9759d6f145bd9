package org.trophic.engine.export;

import java.io.IOException;
import java.io.OutputStream;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.study.Study;

/** Streams a sweep's results, which must arrive in scenario order. */
public interface ResultWriter {
    static ResultWriter open(ResultFormat format, Study study, OutputStream out) throws IOException {
        return open(format, study, Layout.PLAIN, out);
    }

    /** Throws {@link LayoutException} if the layout does not suit the study. */
    static ResultWriter open(ResultFormat format, Study study, Layout layout, OutputStream out) throws IOException {
        return switch (format) {
            case CSV -> new CsvWriter(layout.table(study), out);
            case JSONL ->
                layout.equals(Layout.PLAIN)
                        ? new JsonLinesWriter(study, out)
                        : new FlatJsonWriter(layout.table(study), out);
        };
    }

    void write(ResultBatch results) throws IOException;

    /** Completes the file and flushes it. The stream stays open. */
    void finish() throws IOException;
}
