package org.trophic.gateway.api;

import jakarta.ws.rs.WebApplicationException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Lets only so many requests do costly work at once. A few more may wait their turn, and the rest get 503. */
final class Gate {
    private static final int MAX_WAITING = 64;
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Semaphore working;
    private final Semaphore admitted;

    Gate(int mostWorking, int mostWaiting) {
        working = new Semaphore(mostWorking, true);
        admitted = new Semaphore(mostWorking + mostWaiting);
    }

    static Gate forProcessors() {
        return new Gate(Math.max(2, Math.min(8, Runtime.getRuntime().availableProcessors())), MAX_WAITING);
    }

    <T, E extends Exception> T pass(Work<T, E> work) throws E {
        if (!admitted.tryAcquire()) {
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
            admitted.release();
        }
    }

    private void awaitTurn() {
        try {
            if (!working.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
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

    interface Work<T, E extends Exception> {
        T run() throws E;
    }
}
