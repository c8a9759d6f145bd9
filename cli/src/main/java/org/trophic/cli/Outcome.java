package org.trophic.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.trophic.engine.batch.Caveat;
import org.trophic.engine.batch.Status;

/** How a sweep's scenarios ended, and which study, seed and version gave the results. */
record Outcome(Map<Status, Long> statuses, Map<Caveat, Long> caveats, String origin) {
    String describeStatuses() {
        return Arrays.stream(Status.values())
                .filter(status -> statuses.getOrDefault(status, 0L) > 0)
                .map(status -> Text.number(statuses.getOrDefault(status, 0L)) + " " + status.label())
                .collect(joining(", "));
    }

    /** A line for each caveat that any scenario has. */
    List<String> warnings() {
        return Arrays.stream(Caveat.values())
                .filter(caveat -> caveats.getOrDefault(caveat, 0L) > 0)
                .map(caveat -> "  warning: in " + Text.count(caveats.getOrDefault(caveat, 0L), "scenario")
                        + switch (caveat) {
                            case LARGE_NOISE ->
                                " a population's CV is above 0.3, so the linear theory no longer holds. The column 'message' says what to change.";
                            case INCOMPLETE -> " some numbers are missing. The column 'message' says which, and why.";
                        })
                .toList();
    }

    /** As fields of an object, in the gateway's form. */
    void writeCounts(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("statuses");
        for (Status status : Status.values()) {
            json.writeNumberField(status.label(), statuses.getOrDefault(status, 0L));
        }
        json.writeEndObject();
        json.writeObjectFieldStart("caveats");
        for (Caveat caveat : Caveat.values()) {
            json.writeNumberField(key(caveat), caveats.getOrDefault(caveat, 0L));
        }
        json.writeEndObject();
    }

    /** The caveat's key in the gateway's JSON and in a report's. */
    static String key(Caveat caveat) {
        return switch (caveat) {
            case LARGE_NOISE -> "largeNoise";
            case INCOMPLETE -> "incomplete";
        };
    }
}
