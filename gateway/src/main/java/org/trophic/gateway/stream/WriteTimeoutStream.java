package org.trophic.gateway.stream;

import io.vertx.core.Vertx;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;

/** Runs {@code onTimeout} when a write blocks for too long. Writes go in pieces, so a slow reader is not taken for a stalled one. */
final class WriteTimeoutStream extends OutputStream {
    private static final int PIECE_BYTES = 64 << 10;

    private final OutputStream out;
    private final Vertx timers;
    private final Duration timeout;
    private final Runnable onTimeout;

    WriteTimeoutStream(OutputStream out, Vertx timers, Duration timeout, Runnable onTimeout) {
        this.out = out;
        this.timers = timers;
        this.timeout = timeout;
        this.onTimeout = onTimeout;
    }

    @Override
    public void write(int b) throws IOException {
        timed(() -> out.write(b));
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        int end = offset + length;
        for (int next = offset; next < end; next += PIECE_BYTES) {
            int start = next;
            timed(() -> out.write(bytes, start, Math.min(PIECE_BYTES, end - start)));
        }
    }

    @Override
    public void flush() throws IOException {
        timed(out::flush);
    }

    private void timed(Write write) throws IOException {
        long timer = timers.setTimer(timeout.toMillis(), fired -> onTimeout.run());
        try {
            write.run();
        } finally {
            timers.cancelTimer(timer);
        }
    }

    private interface Write {
        void run() throws IOException;
    }
}
