package org.trophic.engine.export;

import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.batch.ResultBatch;

/** What a page says of a whole sweep, gathered from its batches in order. Its size is bounded. Not thread-safe. */
@ApiStatus.Internal
public interface Summary {
    /** The most that one may hold. A summary that would need more is refused, and left to the downloaded table. */
    long MAX_BYTES = 8 << 20;

    /** Whether it needs this block of a batch. */
    boolean reads(String block);

    void add(ResultBatch results);

    String json();

    /** About how much it holds at most. */
    long bytes();
}
