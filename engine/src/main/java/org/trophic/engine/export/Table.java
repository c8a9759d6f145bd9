package org.trophic.engine.export;

import java.io.IOException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A flat view of results: named columns, and the cells of each batch. */
interface Table {
    /** Receives cells from left to right, row after row. */
    interface Cells {
        void whole(long value) throws IOException;

        /** NaN is a missing value. */
        void number(double value) throws IOException;

        void text(@Nullable String value) throws IOException;

        void endRow() throws IOException;
    }

    Stream<String> names();

    void write(Rows rows, Cells cells) throws IOException;
}
