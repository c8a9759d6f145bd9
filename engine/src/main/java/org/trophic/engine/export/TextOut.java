package org.trophic.engine.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Buffered UTF-8 output, without the locks and the encoder of a {@code Writer}, which would be most of the cost. */
final class TextOut {

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private final NumberTexts<byte[]> numbers = new NumberTexts<>(text -> text.getBytes(UTF_8));
    private int filled;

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

    /** Writes nothing for a value that is not finite. */
    void number(double value) throws IOException {
        if (Double.isFinite(value)) {
            write(numbers.of(value));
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
