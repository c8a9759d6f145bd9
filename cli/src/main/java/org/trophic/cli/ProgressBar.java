package org.trophic.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.LongSupplier;

/** Shows how far a sweep is: a bar redrawn in place on a terminal, and an occasional plain line in a log. */
final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 20;
    private static final Duration TERMINAL_INTERVAL = Duration.ofMillis(100);
    private static final Duration LOG_INTERVAL = Duration.ofSeconds(5);
    private static final String ERASE_LINE = "\r\u001b[K";

    private final PrintWriter out;
    private final boolean terminal;
    private final long total;
    private final LongSupplier nanoClock;
    private final long start;
    private long lastShown;
    private boolean onScreen;

    ProgressBar(PrintWriter out, boolean terminal, long total, LongSupplier nanoClock) {
        this.out = out;
        this.terminal = terminal;
        this.total = total;
        this.nanoClock = nanoClock;
        this.start = nanoClock.getAsLong();
        this.lastShown = start;
    }

    void show(long done) {
        long now = nanoClock.getAsLong();
        if (done < total && now - lastShown < (terminal ? TERMINAL_INTERVAL : LOG_INTERVAL).toNanos()) {
            return;
        }
        lastShown = now;
        String line = describe(done, (now - start) / 1e9);
        if (terminal) {
            int filled = (int) Math.min(WIDTH, WIDTH * done / total);
            out.print(ERASE_LINE + "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + line);
            out.flush();
            onScreen = true;
        } else {
            out.println(line);
        }
    }

    /** Prints a line that stays. Several threads may call it at once. */
    synchronized void note(String message) {
        erase();
        out.println(Text.printable(message));
    }

    @Override
    public void close() {
        erase();
    }

    private String describe(long done, double seconds) {
        String share = 100 * done / total + "% of " + Text.count(total, "scenario");
        return done == 0 || done >= total
                ? share
                : share + ", " + Text.duration(seconds * (total - done) / done) + " left";
    }

    private void erase() {
        if (onScreen) {
            out.print(ERASE_LINE);
            out.flush();
            onScreen = false;
        }
    }
}
