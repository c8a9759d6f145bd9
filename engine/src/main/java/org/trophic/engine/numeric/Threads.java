package org.trophic.engine.numeric;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus;

/** Shares the independent solves of one scenario among the idle threads of the caller's pool, or else of the common one. */
@ApiStatus.Internal
public final class Threads {
    /** A rough bound on the memory that a solve takes, in dense matrices of doubles. */
    private static final int MATRICES_PER_SOLVE = 14;

    /** Below this many rows, handing a solve over costs about as much as doing it. */
    private static final int MIN_SIZE = 32;

    /** Of the heap, for all the further solves together. Other scenarios need the rest. */
    private static final double HEAP_SHARE = 0.25;

    private Threads() {}

    public static long bytesPerSolve(int size) {
        return (long) MATRICES_PER_SOLVE * Double.BYTES * size * size;
    }

    public interface Task<T, E extends Exception> {
        T run(int number) throws E;
    }

    /** The results of the tasks from 0 to {@code count}, each a solve with {@code size} rows. Throws what the first to fail by number threw. */
    public static <T, E extends Exception> List<T> map(int count, int size, Class<E> expected, Task<T, E> task)
            throws E {
        ForkJoinPool pool = ForkJoinTask.getPool();
        int available = pool == null ? Runtime.getRuntime().availableProcessors() : pool.getParallelism();
        double affordable = 1 + HEAP_SHARE * Runtime.getRuntime().maxMemory() / bytesPerSolve(size);
        int threads = size < MIN_SIZE ? 1 : (int) Math.min(Math.min(count, available), affordable);
        AtomicInteger next = new AtomicInteger();
        Map<Integer, T> results = new ConcurrentSkipListMap<>();
        NavigableMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();
        IntStream workers = IntStream.range(0, threads);
        (threads > 1 ? workers.parallel() : workers).forEach(worker -> {
            for (int number = next.getAndIncrement(); number < count; number = next.getAndIncrement()) {
                try {
                    results.put(number, task.run(number));
                } catch (Throwable failure) {
                    // Kept until all have ended, since they may share native memory that the caller frees.
                    failures.put(number, failure);
                    next.set(count);
                }
            }
        });
        Throwable first = failures.isEmpty() ? null : failures.firstEntry().getValue();
        if (first instanceof Error error) {
            throw error;
        }
        if (first instanceof RuntimeException unexpected) {
            throw unexpected;
        }
        if (first != null) {
            throw expected.cast(first);
        }
        return List.copyOf(results.values());
    }
}
