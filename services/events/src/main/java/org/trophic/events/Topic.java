package org.trophic.events;

import java.util.List;

/** The Kafka topics. {@link Topics} gives their names in an installation. */
public enum Topic {
    SCENARIOS("scenarios"),
    JACOBIANS("jacobians"),
    COVARIANCES("covariances"),
    RESULTS("results"),
    WITHDRAWALS("withdrawals"),
    DEAD_LETTERS("dead-letters");

    /** The topics that a batch passes through, in order. */
    public static List<Topic> pipeline() {
        return List.of(SCENARIOS, JACOBIANS, COVARIANCES, RESULTS);
    }

    private final String suffix;

    Topic(String suffix) {
        this.suffix = suffix;
    }

    String suffix() {
        return suffix;
    }

    /** The {@code quarkus.application.name} of the service that consumes this topic. */
    String consumer() {
        return switch (this) {
            case SCENARIOS -> "model-service";
            case JACOBIANS -> "solver-service";
            case COVARIANCES -> "metrics-service";
            case RESULTS -> "gateway";
            case WITHDRAWALS, DEAD_LETTERS -> throw new IllegalStateException("no group consumes " + suffix);
        };
    }
}
