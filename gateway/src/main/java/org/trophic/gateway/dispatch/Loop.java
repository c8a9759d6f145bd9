package org.trophic.gateway.dispatch;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Repeats a step on its own thread, at intervals and whenever woken. A step that fails is simply tried again. */
final class Loop {
    private static final Logger LOG = Logger.getLogger(Loop.class);

    private final Duration interval;
    private final Step step;
    private final Thread thread;
    private final Semaphore wakeUps = new Semaphore(0);
    private volatile boolean stopped;

    Loop(String name, Duration interval, Step step) {
        this.interval = interval;
        this.step = step;
        this.thread = new Thread(this::run, name);
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    /** Has the step run again soon. Calls made during one run add up to a single further run. */
    void wake() {
        wakeUps.release();
    }

    void stop() {
        stopped = true;
        thread.interrupt();
    }

    /** As {@link #stop}, but first gives a step that is under way some time to end. */
    void finish(Duration patience) throws InterruptedException {
        stopped = true;
        wake();
        thread.join(patience.toMillis());
        stop();
    }

    private void run() {
        boolean failing = false;
        try {
            while (!stopped) {
                failing = !tryStep(failing);
                if (wakeUps.tryAcquire(interval.toMillis(), TimeUnit.MILLISECONDS)) {
                    wakeUps.drainPermits();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean tryStep(boolean alreadyFailing) throws InterruptedException {
        try {
            step.run();
            return true;
        } catch (ExecutionException | RuntimeException | OutOfMemoryError e) {
            if (!alreadyFailing && !stopped) {
                LOG.warnf(e, "The %s failed and will keep trying", thread.getName());
            }
            return false;
        }
    }

    interface Step {
        void run() throws InterruptedException, ExecutionException;
    }
}
