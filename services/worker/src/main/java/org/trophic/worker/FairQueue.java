package org.trophic.worker;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;

/**
 * The messages that a worker has received and not begun. A free thread serves the sweep with the fewest batches running,
 * then the one that has waited longest, so a small sweep overtakes the queue of a large one.
 */
final class FairQueue<T> {
    /** Lines in the order in which they were last served. */
    private final Map<UUID, Deque<Entry<T>>> lines = new LinkedHashMap<>();

    private final List<Entry<T>> running = new ArrayList<>();
    private final Map<Integer, Long> furthestBegun = new HashMap<>();
    private boolean closed;

    record Entry<T>(UUID sweep, int partition, long offset, T message) {}

    synchronized void add(Entry<T> entry) {
        if (!closed) {
            lines.computeIfAbsent(entry.sweep(), sweep -> new ArrayDeque<>()).add(entry);
            notifyAll();
        }
    }

    /** Waits for an entry, which the caller must {@link #finish}. Empty once the queue is closed and has run out. */
    synchronized Optional<Entry<T>> take() throws InterruptedException {
        while (lines.isEmpty() && !closed) {
            wait();
        }
        return lines.keySet().stream()
                .min(Comparator.comparingLong(this::runningOf))
                .map(this::begin);
    }

    synchronized void finish(Entry<T> entry) {
        running.remove(entry);
    }

    /** Drops the entries of partitions that another replica now serves. */
    synchronized void revoke(Set<Integer> partitions) {
        drop(entry -> partitions.contains(entry.partition()));
        furthestBegun.keySet().removeAll(partitions);
    }

    /**
     * Takes no more, and keeps only the entries that were overtaken. Kafka remembers one offset for a partition, so were
     * they left, the batches that overtook them would be computed again.
     */
    synchronized void close() {
        closed = true;
        drop(entry -> entry.offset() > furthestBegun.getOrDefault(entry.partition(), -1L));
        notifyAll();
    }

    private long runningOf(UUID sweep) {
        return running.stream().filter(entry -> entry.sweep().equals(sweep)).count();
    }

    private Entry<T> begin(UUID sweep) {
        Deque<Entry<T>> line = Objects.requireNonNull(lines.remove(sweep));
        Entry<T> entry = line.remove();
        if (!line.isEmpty()) {
            lines.put(sweep, line);
        }
        running.add(entry);
        furthestBegun.merge(entry.partition(), entry.offset(), Math::max);
        return entry;
    }

    private void drop(Predicate<Entry<T>> unwanted) {
        lines.values().forEach(line -> line.removeIf(unwanted));
        lines.values().removeIf(Deque::isEmpty);
    }
}
