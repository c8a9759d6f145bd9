package org.trophic.engine.batch;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A column as runs of equal values, which start over after the last. In a sweep, that is the form of any quantity that
 * depends on only some of the variables.
 */
final class Repeats {
    private static final int RUN_BYTES = Integer.BYTES + Double.BYTES;
    /** With shorter runs on average, the search would cost more than it saves. */
    private static final int LANES_PER_RUN = 4;

    private final int[] lengths;
    private final double[] values;
    private int runs;

    private Repeats(int capacity) {
        lengths = new int[capacity];
        values = new double[capacity];
    }

    /** Null if the column does not repeat enough. */
    static @Nullable Repeats find(double[] column, int from, int to) {
        int limit = (to - from) / LANES_PER_RUN;
        int cycleEnd = endOfCycle(column, from, to, limit);
        if (cycleEnd < 0) {
            return null;
        }
        Repeats repeats = new Repeats(limit);
        for (int start = from, end; start < cycleEnd; start = end) {
            end = endOfRun(column, start, cycleEnd);
            repeats.lengths[repeats.runs] = end - start;
            repeats.values[repeats.runs++] = column[start];
        }
        return repeats;
    }

    /** Where the column starts over or ends, or -1 if it has more than {@code limit} runs before that. */
    private static int endOfCycle(double[] column, int from, int to, int limit) {
        boolean tried = false;
        int end = from;
        for (int run = 0; run < limit; run++) {
            end = endOfRun(column, end, to);
            if (end == to) {
                return to;
            }
            if (!tried && same(column[end], column[from])) {
                tried = true; // once only, or the search could take quadratic time
                if (Arrays.equals(column, from, from + to - end, column, end, to)) {
                    return end;
                }
            }
        }
        return -1;
    }

    private static int endOfRun(double[] column, int start, int to) {
        int end = start + 1;
        while (end < to && same(column[end], column[start])) {
            end++;
        }
        return end;
    }

    private static boolean same(double one, double other) {
        return Double.doubleToRawLongBits(one) == Double.doubleToRawLongBits(other);
    }

    int bytes() {
        return Integer.BYTES + RUN_BYTES * runs;
    }

    void write(ByteBuffer out) {
        out.putInt(runs);
        for (int run = 0; run < runs; run++) {
            out.putInt(lengths[run]).putDouble(values[run]);
        }
    }

    static void read(ByteBuffer in, double[] column, int from, int to) {
        int filled = from;
        int runs = in.getInt();
        do {
            int length = 1 + Objects.checkIndex(in.getInt() - 1, to - filled);
            Arrays.fill(column, filled, filled + length, in.getDouble());
            filled += length;
        } while (--runs > 0);
        while (filled < to) {
            int length = Math.min(filled - from, to - filled);
            System.arraycopy(column, from, column, filled, length);
            filled += length;
        }
    }

    /** The bytes of the column that stands at {@code position}. */
    static long bytesAt(ByteBuffer in, int position) {
        return Integer.BYTES + RUN_BYTES * Integer.toUnsignedLong(in.getInt(position));
    }
}
