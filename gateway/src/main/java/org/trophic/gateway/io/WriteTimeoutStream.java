package org.trophic.gateway.io;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Runs {@code onTimeout} when a write blocks for too long. Writes go in pieces, so a slow reader is not taken for a stalled one. */
public final class WriteTimeoutStream extends OutputStream {
    private static final int PIECE_BYTES = 64 << 10;
    private static final ScheduledThreadPoolExecutor TIMERS = timers();

    private final OutputStream out;
    private final Supplier<Duration> timeout;
    private final Runnable onTimeout;

    /** {@code onTimeout} runs on a shared thread. It must make the write fail, and must not block. */
    public WriteTimeoutStream(OutputStream out, Supplier<Duration> timeout, Runnable onTimeout) {
        this.out = out;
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
        Future<?> timer = TIMERS.schedule(onTimeout, timeout.get().toMillis(), TimeUnit.MILLISECONDS);
        try {
            write.run();
        } finally {
            timer.cancel(false);
        }
    }

    private static ScheduledThreadPoolExecutor timers() {
        var timers = new ScheduledThreadPoolExecutor(1, task -> {
            var thread = new Thread(task, "write timeouts");
            thread.setDaemon(true);
            return thread;
        });
        timers.setRemoveOnCancelPolicy(true);
        // A timer that is due before all others wakes the thread. With this one ahead, those of the writes seldom are.
        var unused = timers.scheduleWithFixedDelay(() -> {}, 1, 1, TimeUnit.SECONDS);
        return timers;
    }

    private interface Write {
        void run() throws IOException;
    }
}
