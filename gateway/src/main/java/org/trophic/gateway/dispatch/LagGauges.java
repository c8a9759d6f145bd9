package org.trophic.gateway.dispatch;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import org.trophic.events.Topic;

/** Reports each stage's queue. The gateway does it, since a stage that is down could not. */
@Singleton
final class LagGauges {
    private static final Duration INTERVAL = Duration.ofSeconds(5);
    private static final Map<Topic, String> STAGES = Map.of(
            Topic.SCENARIOS,
            "model",
            Topic.JACOBIANS,
            "solver",
            Topic.COVARIANCES,
            "metrics",
            Topic.RESULTS,
            ResultListener.STAGE);

    private final Offsets offsets;
    private final Map<Topic, Double> lags = new ConcurrentHashMap<>();
    private final Loop loop = new Loop("measurement of lag", INTERVAL, this::measure);

    LagGauges(Offsets offsets, MeterRegistry registry) {
        this.offsets = offsets;
        STAGES.forEach((topic, stage) -> Gauge.builder(
                        "trophic.lag.batches", () -> lags.getOrDefault(topic, Double.NaN))
                .tag("stage", stage)
                .register(registry));
    }

    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) StartupEvent startup) {
        loop.start();
    }

    void stop(@Observes ShutdownEvent shutdown) {
        loop.stop();
    }

    private void measure() throws InterruptedException, ExecutionException {
        try {
            for (Topic topic : Topic.pipeline()) {

                lags.put(
                        topic,
                        offsets.of(topic).values().stream()
                                .mapToDouble(span -> Math.max(0, span.end() - span.consumed()))
                                .sum());
            }
        } catch (ExecutionException e) {
            lags.clear();
            throw e;
        }
    }
}
