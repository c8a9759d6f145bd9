package org.trophic.events;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LruTest {
    private final Lru<String, String> cache = new Lru<>(6, String::length);

    @Test
    void forgetsWhatWasUsedLongestAgo() {
        cache.keep("a", "aaa");
        cache.keep("b", "bbb");
        assertThat(cache.get("a", () -> "new")).isEqualTo("aaa");
        cache.keep("c", "c");

        assertThat(cache.find("b")).isNull();
        assertThat(cache.find("a")).isEqualTo("aaa");
    }

    @Test
    void keepsTheLatestEntryHoweverHeavy() {
        cache.keep("a", "a");
        cache.keep("b", "far too long");

        assertThat(cache.find("a")).isNull();
        assertThat(cache.keep("b", "other")).isEqualTo("far too long");
    }
}
