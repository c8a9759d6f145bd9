package org.trophic.engine.export;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.trophic.engine.batch.Rows;

/** What a table has rows for: scenarios, or pools of replicates. It stands at one record at a time. */
interface Records {
    /** The names of the columns that any table may have beside the variables and the outputs. */
    Set<String> RESERVED = Set.of("scenario", "replicate", "status", "error", "message", "origin");

    interface Visit {
        void record() throws IOException;
    }

    /** The columns before the numbers. A variable gives way to the names in {@code taken}. */
    List<Table.Column> leading(Set<String> taken);

    List<Table.Column> trailing();

    /** What is told of each number, such as its mean and spread. */
    List<String> statistics();

    /** Stands at each record that these rows complete. */
    void visit(Rows rows, Visit visit) throws IOException;

    /** Stands at the record that is left incomplete, if any. */
    default void finish(Visit visit) throws IOException {}

    void writeLeading(Table.Cells cells) throws IOException;

    void writeTrailing(Table.Cells cells) throws IOException;

    /** NaN if there is none. */
    double value(int field, int column, int statistic);
}
