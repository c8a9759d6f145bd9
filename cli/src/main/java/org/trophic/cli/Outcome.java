package org.trophic.cli;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Map;
import org.trophic.engine.batch.Status;

/** How a sweep's scenarios ended, and which study, seed and version gave the results. */
record Outcome(Map<Status, Long> statuses, String origin) {
    String describeStatuses() {
        return Arrays.stream(Status.values())
                .filter(status -> statuses.getOrDefault(status, 0L) > 0)
                .map(status -> Text.number(statuses.getOrDefault(status, 0L)) + " " + status.label())
                .collect(joining(", "));
    }
}
