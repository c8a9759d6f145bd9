package org.trophic.events;

import static java.util.stream.Collectors.toMap;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.trophic.engine.batch.Batch;
import org.trophic.engine.batch.Status;

/** The metrics that every service reports under the same names, told apart by the tag {@code stage}. */
public final class StageMeters {
    private final Timer latency;
    private final Counter passed;
    private final Counter failed;
    private final Counter skipped;
    private final Map<Status, Counter> scenarios = new EnumMap<>(Status.class);

    public StageMeters(MeterRegistry registry, String stage) {
        latency = Timer.builder("trophic.batch.duration")
                .tag("stage", stage)
                .publishPercentileHistogram()
                .maximumExpectedValue(Duration.ofMinutes(10))
                .register(registry);
        passed = registry.counter("trophic.batches", "stage", stage, "outcome", "ok");
        failed = registry.counter("trophic.batches", "stage", stage, "outcome", "failed");
        skipped = registry.counter("trophic.batches", "stage", stage, "outcome", "skipped");
        for (Status status : Status.values()) {
            scenarios.put(status, registry.counter("trophic.scenarios", "stage", stage, "status", status.label()));
        }
    }

    public <T> T time(Supplier<T> work) {
        Timer.Sample start = Timer.start();
        try {
            return work.get();
        } finally {
            start.stop(latency);
        }
    }

    /** How many scenarios of the batch have each status. */
    public static Map<Status, Integer> countStatuses(Batch batch) {
        return Arrays.stream(Status.values()).collect(toMap(status -> status, batch::count));
    }

    public void batchPassed(Map<Status, Integer> statuses) {
        passed.increment();
        countScenarios(statuses);
    }

    public void batchFailed() {
        failed.increment();
    }

    public void batchSkipped() {
        skipped.increment();
    }

    public void batchGivenUp(Batch standIn) {
        failed.increment();
        countScenarios(countStatuses(standIn));
    }

    private void countScenarios(Map<Status, Integer> statuses) {
        scenarios.forEach((status, counter) -> counter.increment(statuses.getOrDefault(status, 0)));
    }
}
