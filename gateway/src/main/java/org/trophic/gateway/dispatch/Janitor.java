package org.trophic.gateway.dispatch;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import org.trophic.gateway.store.SweepControl;

/** Removes deleted sweeps in the background, since one may hold gigabytes. */
@Singleton
final class Janitor {
    private final SweepControl control;
    private final Loop loop = new Loop("removal of deleted sweeps", Duration.ofSeconds(5), this::step);

    Janitor(SweepControl control) {
        this.control = control;
    }

    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) StartupEvent startup) {
        loop.start();
    }

    void stop(@Observes ShutdownEvent shutdown) {
        loop.stop();
    }

    private void step() {
        if (control.purge()) {
            loop.wake();
        }
    }
}
