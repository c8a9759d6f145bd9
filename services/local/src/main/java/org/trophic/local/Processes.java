package org.trophic.local;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;

/** What the platform needs from the operating system beyond {@link Process}. */
final class Processes {
    private static final long POLL_MILLIS = 100;
    private static final boolean CAN_TETHER = succeeds(List.of("setsid", "setpriv", "--pdeathsig", "KILL", "true"));

    // Linux sends the parent-death signal when the parent thread ends, so children come from one that never does.
    private static final Executor PARENT = Executors.newSingleThreadExecutor(task -> {
        var thread = new Thread(task, "parent-of-parts");
        thread.setDaemon(true);
        return thread;
    });

    private Processes() {}

    /**
     * A command prefix that, on Linux, sends the child a signal if this JVM dies, and keeps the terminal's Ctrl-C from
     * it, so that parts can be stopped in order.
     */
    static List<String> tether(String signal) {
        return CAN_TETHER ? List.of("setsid", "setpriv", "--pdeathsig", signal) : List.of();
    }

    static Process start(ProcessBuilder builder) throws IOException {
        var started = new CompletableFuture<Process>();
        PARENT.execute(() -> {
            try {
                started.complete(builder.start());
            } catch (IOException | RuntimeException e) {
                started.completeExceptionally(e);
            }
        });
        try {
            return started.join();
        } catch (CompletionException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    static boolean succeeds(List<String> command) {
        return succeeds(new ProcessBuilder(command).redirectOutput(Redirect.DISCARD));
    }

    static boolean succeeds(ProcessBuilder builder) {
        try {
            return builder.redirectErrorStream(true).start().onExit().join().exitValue() == 0;
        } catch (IOException e) {
            return false;
        }
    }

    /** Sends the signal, or SIGTERM where it cannot be sent. */
    static void signal(Process process, String signal) {
        if (process.isAlive() && !succeeds(List.of("sh", "-c", "kill -s " + signal + " " + process.pid()))) {
            process.destroy();
        }
    }

    /** Sends SIGKILL to a process and all that it started. */
    static void kill(ProcessHandle process) {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    /** Whether the condition came to hold in time. */
    static boolean await(BooleanSupplier condition, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            try {
                Thread.sleep(POLL_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return false;
            }
        }
        return true;
    }
}
