package org.trophic.engine.study.landscape;

import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.table.DataTable;

/** Where something stands: at a key of the study, or in a row of a file. */
interface Place {
    StudyException error(String problem, String suggestion);

    static Place of(DataTable table, DataTable.Row row) {
        return (problem, suggestion) -> table.error(row, problem, suggestion);
    }
}
