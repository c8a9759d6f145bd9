package org.trophic.worker;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Lets small systems run on every core, and large ones only as many at a time as the heap holds. */
final class HeapBudget {
    /** The working memory of a solve grows with the square of its size. This allows it fifty matrices of doubles. */
    private static final long BYTES_PER_MATRIX_ENTRY = 400;

    private final int mebibytes;
    private final Semaphore free;

    HeapBudget(long heapBytes) {
        mebibytes = Math.toIntExact(heapBytes >> 20);
        free = new Semaphore(mebibytes, true);
    }

    /** Waits for room, then does the work. Work that seems too large for the whole heap gets to try alone. */
    <T> T run(int populations, Supplier<T> work) {
        int needed = (int) Math.min(mebibytes, (BYTES_PER_MATRIX_ENTRY * populations * populations) >> 20);
        if (needed == 0) {
            return work.get();
        }
        free.acquireUninterruptibly(needed);
        try {
            return work.get();
        } finally {
            free.release(needed);
        }
    }
}
