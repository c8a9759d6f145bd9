package org.trophic.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecencyCacheTest {
    private final RecencyCache<String, String> cache = new RecencyCache<>(6, String::length);

    @Test
    void admitsANewEntryHoweverOftenTheOthersWereUsed() {
        for (int use = 0; use < 50; use++) {
            cache.get("a", () -> "aaa");
            cache.get("b", () -> "bbb");
        }
        cache.putIfAbsent("c", "ccc");

        assertThat(cache.contains("c")).isTrue();
        assertThat(cache.contains("b")).isTrue();
        assertThat(cache.contains("a")).isFalse();
    }

    @Test
    void keepsAnEntryThatAloneExceedsTheCapacity() {
        cache.putIfAbsent("a", "a");
        cache.putIfAbsent("b", "far too long");

        assertThat(cache.contains("a")).isFalse();
        assertThat(cache.get("b", () -> "other")).isEqualTo("far too long");
    }

    @Test
    void aBurstOfEntriesDisplacesOnlyTheOldest() {
        var numbers = new RecencyCache<Integer, Integer>(10_000, number -> 1);
        IntStream.range(0, 25_000).forEach(number -> numbers.putIfAbsent(number, number));

        assertThat(IntStream.range(0, 25_000).filter(numbers::contains).toArray())
                .isEqualTo(IntStream.range(15_000, 25_000).toArray());
    }

    @Test
    void aLoadHoldsUpNoOtherThread() {
        String value = cache.get("a", () -> {
            CompletableFuture.supplyAsync(() -> cache.get("a", () -> "fast"))
                    .orTimeout(10, TimeUnit.SECONDS)
                    .join();
            return "slow";
        });

        assertThat(value).isEqualTo("fast");
    }
}
