package org.trophic.gateway.access;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Gives each user a minute's worth of requests at once, and refills them evenly. Each gateway counts for itself. */
@Singleton
public final class RequestRates {
    private static final long MINUTE = TimeUnit.MINUTES.toNanos(1);

    private final long nanosPerRequest;
    /** When each user's allowance will be full again. Only known users get here, so the map stays small. */
    private final Map<String, Long> fullAt = new HashMap<>();

    @Inject
    RequestRates(AccessConfig config) {
        this(config.requestsPerMinute());
    }

    RequestRates(int perMinute) {
        nanosPerRequest = MINUTE / perMinute;
    }

    /** Counts a request and returns zero, or returns how long the user must wait. */
    public synchronized Duration take(String user, long nowNanos) {
        long owed = Math.max(0, fullAt.getOrDefault(user, nowNanos) - nowNanos) + nanosPerRequest;
        if (owed > MINUTE) {
            return Duration.ofNanos(owed - MINUTE);
        }
        fullAt.put(user, nowNanos + owed);
        return Duration.ZERO;
    }
}
