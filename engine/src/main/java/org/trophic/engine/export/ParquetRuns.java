package org.trophic.engine.export;

import java.nio.ByteBuffer;

/** Small whole numbers, gathered as runs of equal ones, in Parquet's hybrid of run lengths and packed bits. */
final class ParquetRuns {
    /** What a run takes at least, besides its value. */
    private static final int HEADER_BYTES = 1;

    private static final int PACKED_TOGETHER = 8;

    private final int[] values;
    private final int[] lengths;
    private int runs;
    private int total;

    ParquetRuns(int capacity) {
        values = new int[capacity];
        lengths = new int[capacity];
    }

    void clear() {
        runs = 0;
        total = 0;
    }

    void add(int value, int length) {
        values[runs] = value;
        lengths[runs++] = length;
        total += length;
    }

    /** Writes the width of the values, which are all below {@code bound}, and then the shorter of the two forms. */
    void writeWithWidth(int bound, ByteBuffer out) {
        int bytes = bound <= 1 << 8 ? 1 : bound <= 1 << 16 ? 2 : 3;
        out.put((byte) (Byte.SIZE * bytes));
        if (runs * (HEADER_BYTES + bytes) < total * bytes) {
            writeLengths(bytes, out);
        } else {
            writePacked(bytes, out);
        }
    }

    void writeLengths(int valueBytes, ByteBuffer out) {
        for (int run = 0; run < runs; run++) {
            putHeader(lengths[run] << 1, out);
            putValue(values[run], valueBytes, out);
        }
    }

    private void writePacked(int valueBytes, ByteBuffer out) {
        int groups = (total + PACKED_TOGETHER - 1) / PACKED_TOGETHER;
        putHeader((groups << 1) | 1, out);
        for (int run = 0; run < runs; run++) {
            for (int left = lengths[run]; left > 0; left--) {
                putValue(values[run], valueBytes, out);
            }
        }
        out.put(new byte[(groups * PACKED_TOGETHER - total) * valueBytes]);
    }

    /** Seven bits to a byte. */
    private static void putHeader(int header, ByteBuffer out) {
        for (int rest = header; rest != 0; rest >>>= 7) {
            out.put((byte) ((rest & 0x7F) | (rest > 0x7F ? 0x80 : 0)));
        }
    }

    private static void putValue(int value, int bytes, ByteBuffer out) {
        for (int i = 0; i < bytes; i++) {
            out.put((byte) (value >>> (Byte.SIZE * i)));
        }
    }
}
