package org.trophic.engine.export;

import java.util.List;
import org.trophic.engine.study.Study;

/**
 * How results are arranged in a file.
 *
 * @param pooled one record for all the replicates of a combination, with their mean and spread
 * @param tidy the long form: a row for each number
 * @param columns outputs, their parts or single columns to keep; empty for all
 */
public record Layout(boolean pooled, boolean tidy, List<String> columns) {
    public static final Layout PLAIN = new Layout(false, false, List.of());

    /** Throws {@link LayoutException} if the study's results cannot be arranged so, in a format without limits of its own. */
    public void check(Study study) {
        check(study, ResultFormat.CSV);
    }

    /** As {@link #check(Study)}, and also if the format cannot hold them. */
    public void check(Study study, ResultFormat format) {
        ResultQuery.of(this).check(study, format);
    }

    Table table(Study study) {
        List<FieldColumns> fields = Selection.of(study, columns, tidy);
        Records records = pooled ? new PooledRecords(study, fields) : new ScenarioRecords(study, fields);
        return tidy ? new LongTable(study, fields, records) : new WideTable(fields, records);
    }
}
