package org.trophic.local;

import java.util.stream.Stream;

/** The four applications of the platform. */
public enum Service {
    GATEWAY("gateway"),
    MODEL("model-service"),
    SOLVER("solver-service"),
    METRICS("metrics-service");

    private final String module;

    Service(String module) {
        this.module = module;
    }

    /** The service's folder, which is also the name of its first replica. */
    public String module() {
        return module;
    }

    /** Whether a part of the platform is a replica of one of the three workers. */
    static boolean isWorker(String part) {
        return Stream.of(MODEL, SOLVER, METRICS).anyMatch(worker -> part.startsWith(worker.module));
    }
}
