package org.trophic.engine.export;

import java.io.IOException;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Rows;

/** A flat view of results: named columns, and the cells of each batch. */
interface Table {
    enum Kind {
        WHOLE,
        NUMBER,
        TEXT
    }

    record Column(String name, Kind kind) {
        static Column whole(String name) {
            return new Column(name, Kind.WHOLE);
        }

        static Column number(String name) {
            return new Column(name, Kind.NUMBER);
        }

        static Column text(String name) {
            return new Column(name, Kind.TEXT);
        }
    }

    /** Receives cells from left to right, row after row. */
    interface Cells {
        default void whole(long value) throws IOException {
            number((double) value);
        }

        /** NaN is a missing value. */
        void number(double value) throws IOException;

        void text(@Nullable String value) throws IOException;

        void endRow() throws IOException;

        /** Says why the table is empty, if the format has a place for that. */
        default void explain(String reason) {}

        /** Completes the file and flushes it. */
        void finish() throws IOException;
    }

    /** Can also receive several rows at once, a column at a time, which is how batches hold them. */
    interface ColumnCells extends Cells {
        /** How many rows may come next. At least one. */
        int room();

        void numbers(double[] values, int count);

        void texts(IntFunction<@Nullable String> values, int count);

        void endRows(int count) throws IOException;
    }

    /** Made on demand, since there may be millions. */
    Stream<Column> columns();

    /** Writes the rows that these results complete. */
    void write(Rows rows, Cells cells) throws IOException;

    /** Writes the rows that are left after the last results. */
    void finish(Cells cells) throws IOException;

    /** For a finished summary that has found nothing; otherwise null. */
    default @Nullable String whyEmpty() {
        return null;
    }
}
