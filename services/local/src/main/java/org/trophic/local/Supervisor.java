package org.trophic.local;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Starts parts again when they die, unless one keeps dying. A worker is never given up, only slowed down: the cause may
 * be somebody's study, which must not stop the platform for everyone.
 */
final class Supervisor {
    static final int MAX_RESTARTS = 10;
    private static final Duration WINDOW = Duration.ofMinutes(5);

    private static final Duration WORKER_PAUSE = Duration.ofSeconds(10);

    private final List<Part> parts;
    private final Consumer<String> report;
    private final Map<String, Deque<Long>> restarts = new HashMap<>();

    Supervisor(List<Part> parts, Consumer<String> report) {
        this.parts = parts;
        this.report = report;
    }

    /** Throws {@link PlatformException} when a part has used up its restarts. */
    void restartDeadParts(long nowNanos) {
        for (Part part : parts) {
            if (part.isAlive()) {
                continue;
            }
            Deque<Long> recent = restarts.computeIfAbsent(part.name(), name -> new ArrayDeque<>());
            recent.removeIf(time -> nowNanos - time > WINDOW.toNanos());
            if (recent.size() >= MAX_RESTARTS) {
                if (!Service.isWorker(part.name())) {
                    throw part.failure(
                            "ended again after %d restarts in %d minutes".formatted(MAX_RESTARTS, WINDOW.toMinutes()));
                }
                if (nowNanos - recent.getLast() < WORKER_PAUSE.toNanos()) {
                    continue;
                }
            }
            recent.add(nowNanos);
            report.accept(part.name() + " ended, and is being started again. Its log is " + part.log());
            part.start();
        }
    }
}
