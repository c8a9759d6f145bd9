package org.trophic.engine.numeric;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.jetbrains.annotations.ApiStatus;

/** Random choices that depend on their keys alone. Stored sweeps rely on them, so they must never change. */
@ApiStatus.Internal
public final class Hashes {
    private static final int ROUNDS = 6;

    private Hashes() {}

    public static long mix(long value) {
        return new SplitMix64(value).nextLong();
    }

    public static long mix(long key, long value) {
        return mix(mix(key) + value);
    }

    /** Where a random order of 0 to {@code size} − 1 puts {@code index}, without the order being made. */
    public static int shuffled(int index, int size, long key) {
        int half = (Integer.SIZE - Integer.numberOfLeadingZeros(size) + 1) / 2;
        int mask = (1 << half) - 1;
        int place = index;
        // A Feistel network orders a power of four. Repeating it until the result is in range keeps it one to one.
        do {
            for (long round = 0; round < ROUNDS; round++) {
                int low = place & mask;
                place = (low << half) | ((place >>> half) ^ ((int) mix(key + (round << Integer.SIZE) + low) & mask));
            }
        } while (place >= size);
        return place;
    }
}
