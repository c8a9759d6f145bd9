package org.trophic.events;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A cache that forgets what was used longest ago once its entries weigh too much. Safe to use from any thread.
 *
 * <p>It is for state that must not be dropped when it is new. Where a miss only costs time, take Caffeine, which may
 * keep an old, popular entry in place of a new one.
 */
public final class Lru<K, V> {
    private final long capacity;
    private final ToLongFunction<V> weigher;
    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
    private long weight;

    public Lru(long capacity, ToLongFunction<V> weigher) {
        this.capacity = capacity;
        this.weigher = weigher;
    }

    /** Loads outside the lock, so a slow value holds up no other. Threads that load one key at once get one value. */
    public V get(K key, Supplier<V> loader) {
        V known = find(key);
        return known != null ? known : keep(key, loader.get());
    }

    public synchronized @Nullable V find(K key) {
        return entries.get(key);
    }

    /** Adds the value unless the key has one, and returns the one that it has now. */
    public synchronized V keep(K key, V value) {
        V earlier = entries.putIfAbsent(key, value);
        if (earlier != null) {
            return earlier;
        }
        weight += weigher.applyAsLong(value);
        Iterator<V> eldest = entries.values().iterator();
        while (weight > capacity && entries.size() > 1) {
            weight -= weigher.applyAsLong(eldest.next());
            eldest.remove();
        }
        return value;
    }
}
