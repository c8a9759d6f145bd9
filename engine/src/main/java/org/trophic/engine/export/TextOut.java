package org.trophic.engine.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;

/** Buffered UTF-8 output, without the locks and the encoder of a {@code Writer}, which would be most of the cost. */
final class TextOut {
    private static final double LARGEST_WHOLE = 1e15;
    private static final int RECENT_BITS = 9;

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private int filled;

    /** VariableColumns and the numbers of equal patches recur all the time, and formatting is most of the cost of a file. */
    private final double[] recentNumbers = new double[1 << RECENT_BITS];

    private final byte[][] recentTexts = new byte[1 << RECENT_BITS][];

    TextOut(OutputStream out) {
        this.out = out;
    }

    void ascii(char character) throws IOException {
        if (filled == buffer.length) {
            drain();
        }
        buffer[filled++] = (byte) character;
    }

    void text(String text) throws IOException {
        write(text.getBytes(UTF_8));
    }

    private void write(byte[] bytes) throws IOException {
        if (filled + bytes.length > buffer.length) {
            drain();
        }
        if (bytes.length > buffer.length) {
            out.write(bytes);
        } else {
            System.arraycopy(bytes, 0, buffer, filled, bytes.length);
            filled += bytes.length;
        }
    }

    /** The shortest text that reads back as the same double; {@code missing} for a value that is not finite. */
    void number(double value, String missing) throws IOException {
        if (!Double.isFinite(value)) {
            text(missing);
        } else if (value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE) {
            text(Long.toString((long) value));
        } else {
            int slot = (Double.hashCode(value) * 0x9E3779B1) >>> (Integer.SIZE - RECENT_BITS);
            // An unused slot holds 0, which is whole and so never gets here.
            if (recentNumbers[slot] != value) {
                recentNumbers[slot] = value;
                recentTexts[slot] = NumberOutput.toString(value, true).getBytes(UTF_8);
            }
            write(recentTexts[slot]);
        }
    }

    void flush() throws IOException {
        drain();
        out.flush();
    }

    private void drain() throws IOException {
        out.write(buffer, 0, filled);
        filled = 0;
    }
}
