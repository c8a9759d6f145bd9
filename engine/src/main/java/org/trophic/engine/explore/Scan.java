package org.trophic.engine.explore;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An answer that grows as slices are added, in any order but each once. Its size is bounded. Not thread-safe. */
public interface Scan {
    /** All that it reads. */
    Stream<Column> columns();

    void add(Slice slice);

    /** The blocks of a batch that it needs decoded. */
    default Set<String> blocks() {
        return columns()
                .flatMap(column -> column instanceof Column.OfField output
                        ? Stream.of(output.field().name())
                        : Stream.empty())
                .collect(Collectors.toUnmodifiableSet());
    }
}
