package org.trophic.events;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.trophic.engine.batch.Status;

/** The metrics that every service reports under the same names, told apart by the tag {@code stage}. */
public final class StageMeters {
    private final Timer latency;
    private final Counter passed;
    private final Counter failed;
    private final Map<Status, Counter> scenarios = new EnumMap<>(Status.class);

    public StageMeters(MeterRegistry registry, String stage) {
        latency = Timer.builder("trophic.batch.duration")
                .tag("stage", stage)
                .publishPercentileHistogram()
                .maximumExpectedValue(Duration.ofMinutes(10))
                .register(registry);
        passed = registry.counter("trophic.batches", "stage", stage, "outcome", "ok");
        failed = registry.counter("trophic.batches", "stage", stage, "outcome", "failed");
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

    public void batchPassed(ToIntFunction<Status> count) {
        passed.increment();
        countScenarios(count);
    }

    public void batchFailed() {
        failed.increment();
    }

    public void batchGivenUp(ToIntFunction<Status> count) {
        failed.increment();
        countScenarios(count);
    }

    private void countScenarios(ToIntFunction<Status> count) {
        scenarios.forEach((status, counter) -> counter.increment(count.applyAsInt(status)));
    }
}
