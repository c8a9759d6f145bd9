package org.trophic.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Repeats a request while the gateway is away, as it is during a restart. Safe to use from any thread. */
final class Retries {
    private static final long FIRST_PAUSE_MILLIS = 100;
    private static final long LONGEST_PAUSE_MILLIS = 2_000;

    private final Duration onceKnown;
    private final Consumer<String> report;
    /** So that requests in parallel report an outage once. */
    private final AtomicBoolean outageReported = new AtomicBoolean();

    private volatile Duration patience;

    /** The patience is short until the gateway has answered once, because the address may simply be wrong. */
    Retries(Duration atFirst, Duration onceKnown, Consumer<String> report) {
        this.patience = atFirst;
        this.onceKnown = onceKnown;
        this.report = report;
    }

    static Retries standard(Consumer<String> report) {
        return new Retries(Duration.ofSeconds(15), Duration.ofMinutes(5), report);
    }

    /** The request's answer. Only {@link Outage} is a reason to try again. */
    <T> T of(Request<T> request) throws IOException {
        long deadline = 0;
        long pauseMillis = FIRST_PAUSE_MILLIS;
        while (true) {
            try {
                T answer = request.send();
                patience = onceKnown;
                outageReported.set(false);
                return answer;
            } catch (Outage outage) {
                if (pauseMillis == FIRST_PAUSE_MILLIS) {
                    deadline = System.nanoTime() + patience.toNanos();
                    if (!outageReported.getAndSet(true)) {
                        report.accept(outage.sentence() + " Trying again for " + patience.toSeconds() + " s.");
                    }
                } else if (System.nanoTime() - deadline > 0) {
                    throw CommandException.failed(
                            outage.sentence() + (outage.answered ? "" : " Is the platform running there?"));
                }
                pause(Duration.ofMillis(pauseMillis));
                pauseMillis = Math.min(2 * pauseMillis, LONGEST_PAUSE_MILLIS);
            }
        }
    }

    static void pause(Duration duration) {
        try {
            Thread.sleep(duration.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw CommandException.failed("interrupted");
        }
    }

    interface Request<T> {
        T send() throws Outage, IOException;
    }

    /** The network or the gateway failed in a way that may pass. */
    static final class Outage extends Exception {
        private static final long serialVersionUID = 1L;

        private final boolean answered;

        Outage(String message) {
            this(message, false);
        }

        /** If {@code answered}, the gateway itself asked for patience. */
        Outage(String message, boolean answered) {
            super(message);
            this.answered = answered;
        }

        String sentence() {
            return String.valueOf(getMessage()).replaceFirst("\\.?$", ".");
        }
    }
}
