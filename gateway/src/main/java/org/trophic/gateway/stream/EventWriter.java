package org.trophic.gateway.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** The syntax of server-sent events. */
final class EventWriter {
    private static final byte[] DATA = "data: ".getBytes(UTF_8);
    private static final int BUFFER_BYTES = 32 << 10;

    private final OutputStream out;

    EventWriter(OutputStream out) {
        this.out = new BufferedOutputStream(out, BUFFER_BYTES);
    }

    /** Sends an event whose data is a single line. */
    void send(String event, String line) throws IOException {
        finish("event: " + event + "\ndata: " + line + "\n\n");
    }

    /** Sends an event whose data is written bit by bit, as whole lines. The id comes last, so a client that has it has them all. */
    void send(String event, int id, Lines lines) throws IOException {
        out.write(("event: " + event + "\n").getBytes(UTF_8));
        lines.writeTo(new DataLines());
        finish("id: " + id + "\n\n");
    }

    /** Sends a comment, which keeps proxies from closing a quiet stream. */
    void heartbeat() throws IOException {
        finish(":\n\n");
    }

    private void finish(String text) throws IOException {
        out.write(text.getBytes(UTF_8));
        out.flush();
    }

    interface Lines {
        void writeTo(OutputStream out) throws IOException;
    }

    private final class DataLines extends OutputStream {
        private boolean atLineStart = true;

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            int start = offset;
            int last = offset + length - 1;
            for (int i = offset; i <= last; i++) {
                if (bytes[i] == '\n' || i == last) {
                    if (atLineStart) {
                        out.write(DATA);
                    }
                    out.write(bytes, start, i + 1 - start);
                    start = i + 1;
                    atLineStart = bytes[i] == '\n';
                }
            }
        }
    }
}
