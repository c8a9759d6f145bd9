package org.trophic.gateway.http;

import jakarta.ws.rs.WebApplicationException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Lets only so many requests do costly work at once. A few more may wait their turn, and the rest get 503. */
public final class ConcurrencyLimit {
    private static final int MAX_WAITING = 64;
    private static final Duration MAX_WAIT = Duration.ofSeconds(20);

    private final Semaphore working;
    private final Semaphore workingOrWaiting;

    ConcurrencyLimit(int maxWorking, int maxWaiting) {
        working = new Semaphore(maxWorking, true);
        workingOrWaiting = new Semaphore(maxWorking + maxWaiting);
    }

    public static ConcurrencyLimit forProcessors() {
        return new ConcurrencyLimit(Math.max(2, Math.min(8, Runtime.getRuntime().availableProcessors())), MAX_WAITING);
    }

    public static ConcurrencyLimit oneAtATime() {
        return new ConcurrencyLimit(1, MAX_WAITING);
    }

    public <T, E extends Exception> T run(Work<T, E> work) throws E {
        if (!workingOrWaiting.tryAcquire()) {
            throw busy();
        }
        try {
            awaitTurn();
            try {
                return work.run();
            } finally {
                working.release();
            }
        } finally {
            workingOrWaiting.release();
        }
    }

    private void awaitTurn() {
        try {
            if (!working.tryAcquire(MAX_WAIT.toSeconds(), TimeUnit.SECONDS)) {
                throw busy();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw busy();
        }
    }

    private static WebApplicationException busy() {
        return Problem.unavailable("The gateway is busy.");
    }

    public interface Work<T, E extends Exception> {
        T run() throws E;
    }
}
