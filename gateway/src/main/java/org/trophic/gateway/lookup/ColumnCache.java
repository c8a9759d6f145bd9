package org.trophic.gateway.lookup;

import java.lang.ref.SoftReference;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.explore.Cells;
import org.trophic.engine.explore.Column;
import org.trophic.events.Lru;

/** The columns that were scanned lately, batch by batch. They never change, so gateways need not tell each other of them. */
final class ColumnCache {
    static final long BYTES = Math.min(Runtime.getRuntime().maxMemory() / 4, 1 << 30);

    private static final int BYTES_PER_ENTRY = 256;

    record Key(UUID sweep, int batch, Column column) {}

    /** Soft, to give way to a large download. */
    private static final class Entry {
        final long weight;
        volatile SoftReference<Cells> cells;

        Entry(Cells cells) {
            weight = weight(cells);
            this.cells = new SoftReference<>(cells);
        }
    }

    /** A cache that favours old, popular entries would keep a newly opened sweep out. */
    private final Lru<Key, Entry> entries = new Lru<>(BYTES, entry -> entry.weight);

    static long weight(Cells cells) {
        return BYTES_PER_ENTRY + cells.bytes();
    }

    @Nullable
    Cells find(Key key) {
        Entry entry = entries.find(key);
        return entry == null ? null : entry.cells.get();
    }

    void keep(Key key, Cells cells) {
        entries.get(key, () -> new Entry(cells)).cells = new SoftReference<>(cells);
    }
}
