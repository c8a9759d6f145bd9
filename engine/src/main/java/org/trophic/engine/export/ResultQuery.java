package org.trophic.engine.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.study.Study;

/**
 * What is asked of a sweep's results: the results themselves, or a summary of the columns that the layout chooses.
 *
 * @param crossings a variable, perhaps with a level, as in {@code d=0.5}; null if no crossings are asked for
 */
@ApiStatus.Internal
public record ResultQuery(
        Layout layout, boolean sensitivity, @Nullable String crossings) {
    public ResultQuery {
        if (sensitivity && crossings != null) {
            throw new LayoutException("sensitivity and crossings are two tables. Ask for one at a time");
        }
    }

    public static ResultQuery of(Layout layout) {
        return new ResultQuery(layout, false, null);
    }

    /** A summary needs every scenario. */
    public boolean isSummary() {
        return sensitivity || crossings != null;
    }

    /** What tells a summary's file from that of the results, such as {@code -crossings}. */
    public String suffix() {
        return sensitivity ? "-sensitivity" : crossings != null ? "-crossings" : "";
    }

    /** Throws {@link LayoutException} if it does not suit the study, or if the format cannot hold the answer. */
    public void check(Study study, ResultFormat format) {
        Table table = table(study);
        if (format == ResultFormat.PARQUET) {
            ParquetCells.checkWidth(table, study);
        }
    }

    public ResultWriter open(ResultFormat format, Study study, OutputStream out) throws IOException {
        return isSummary()
                ? TableWriter.open(format, table(study), study, out)
                : ResultWriter.open(format, study, layout, out);
    }

    /** Why a summary that this writer has finished holds nothing; empty if it does, or is no summary. */
    public static Optional<String> whyEmpty(ResultWriter finished) {
        return finished instanceof TableWriter writer
                ? Optional.ofNullable(writer.table().whyEmpty())
                : Optional.empty();
    }

    /** Frames that end with each batch, for a reader who wants results as they come. */
    public ResultWriter openLive(Study study, OutputStream out) {
        Table table = table(study);
        FrameCells frames = new FrameCells(table, out);
        ResultWriter writer = new TableWriter(table, frames);
        return new ResultWriter() {
            @Override
            public void write(ResultBatch results) throws IOException {
                writer.write(results);
                frames.endFrame();
            }

            @Override
            public void finish() throws IOException {
                writer.finish();
            }
        };
    }

    private Table table(Study study) {
        if (sensitivity) {
            return new SensitivityTable(study, layout.columns());
        }
        return crossings == null
                ? layout.table(study)
                : new CrossingsTable(study, layout, Crossings.Question.parse(crossings, study.design()));
    }
}
