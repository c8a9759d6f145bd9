package org.trophic.engine.export;

import java.util.Arrays;

/** Numbers the distinct values of a column in the order in which they first appear. */
final class NumberDictionary {
    final double[] distinct;
    /** A hash table of places in {@link #distinct}, from 1. */
    private final int[] slots;

    private int size;

    NumberDictionary(int capacity) {
        distinct = new double[capacity];
        slots = new int[4 * Integer.highestOneBit(capacity)];
    }

    int size() {
        return size;
    }

    /** Starts afresh, and gives up as soon as more than {@code limit} of the values differ. */
    boolean index(double[] values, int count, int limit, ParquetRuns indices) {
        int mask = 4 * Integer.highestOneBit(Math.max(1, limit)) - 1;
        Arrays.fill(slots, 0, mask + 1, 0);
        size = 0;
        indices.clear();
        for (int start = 0, end; start < count; start = end) {
            end = endOfRun(values, start, count);
            int slot = slotOf(values[start], mask);
            if (slots[slot] == 0) {
                if (size == limit) {
                    return false;
                }
                distinct[size++] = values[start];
                slots[slot] = size;
            }
            indices.add(slots[slot] - 1, end - start);
        }
        return true;
    }

    private static int endOfRun(double[] values, int start, int count) {
        int end = start + 1;
        while (end < count && same(values[end], values[start])) {
            end++;
        }
        return end;
    }

    private int slotOf(double value, int mask) {
        int slot =
                (int) ((Double.doubleToRawLongBits(value) * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
        while (slots[slot] != 0 && !same(distinct[slots[slot] - 1], value)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    /** Tells 0 from -0. */
    private static boolean same(double one, double other) {
        return Double.doubleToRawLongBits(one) == Double.doubleToRawLongBits(other);
    }
}
