package org.trophic.events;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jetbrains.annotations.ApiStatus;

/**
 * A Caffeine cache that always admits a new entry, however heavy, and evicts the least recently used. Caffeine's own
 * size bound drops the new entry rather than an old one that was used more often, so it suits only caches whose misses
 * are cheap. Safe to use from any thread.
 */
@ApiStatus.Internal
public final class RecencyCache<K, V> {
    private final long capacity;
    private final ToLongFunction<V> weigher;
    private final Cache<K, V> cache = Caffeine.newBuilder()
            .expireAfterAccess(ChronoUnit.FOREVER.getDuration()) // only to have the entries ordered by last use
            .executor(Runnable::run)
            .build();
    private long weight;

    public RecencyCache(long capacity, ToLongFunction<V> weigher) {
        this.capacity = capacity;
        this.weigher = weigher;
    }

    /** Loads outside any lock, so a slow value holds up no other. Threads that load one key at once get one value. */
    public V get(K key, Supplier<V> loader) {
        V known = cache.getIfPresent(key);
        return known != null ? known : putIfAbsent(key, loader.get());
    }

    public boolean contains(K key) {
        return cache.getIfPresent(key) != null;
    }

    /** Returns the value that the key has now. */
    public synchronized V putIfAbsent(K key, V value) {
        V earlier = cache.getIfPresent(key);
        if (earlier != null) {
            return earlier;
        }
        weight += weigher.applyAsLong(value);
        while (weight > capacity && !cache.asMap().isEmpty()) {
            Map<K, V> oldest = cache.policy().expireAfterAccess().orElseThrow().oldest(1);
            weight -= oldest.values().stream().mapToLong(weigher).sum();
            cache.invalidateAll(oldest.keySet());
        }
        cache.put(key, value);
        return value;
    }
}
