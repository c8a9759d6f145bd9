package org.trophic.gateway.api;

import io.vertx.core.Vertx;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;

/** Raises an alarm when a write blocks for too long. Writes go in pieces, so a slow reader is not taken for a stalled one. */
final class WatchedStream extends OutputStream {
    private static final int PIECE = 64 << 10;

    private final OutputStream out;
    private final Vertx timers;
    private final Duration patience;
    private final Runnable alarm;

    WatchedStream(OutputStream out, Vertx timers, Duration patience, Runnable alarm) {
        this.out = out;
        this.timers = timers;
        this.patience = patience;
        this.alarm = alarm;
    }

    @Override
    public void write(int b) throws IOException {
        watch(() -> out.write(b));
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        int end = offset + length;
        for (int next = offset; next < end; next += PIECE) {
            int start = next;
            watch(() -> out.write(bytes, start, Math.min(PIECE, end - start)));
        }
    }

    @Override
    public void flush() throws IOException {
        watch(out::flush);
    }

    private void watch(Write write) throws IOException {
        long timer = timers.setTimer(patience.toMillis(), fired -> alarm.run());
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
