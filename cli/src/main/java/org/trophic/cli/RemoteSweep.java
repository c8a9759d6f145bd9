package org.trophic.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.trophic.engine.batch.Caveat;
import org.trophic.engine.batch.Status;

/** What a gateway says of a sweep. The state stays text, since a later gateway may know more states. */
record RemoteSweep(String state, long done, String message, Outcome outcome) {
    private static final Set<String> END_STATES = Set.of("done", "cancelled", "failed");

    static RemoteSweep from(JsonNode json) {
        Map<Status, Long> statuses = new EnumMap<>(Status.class);
        for (Status status : Status.values()) {
            statuses.put(status, json.path("statuses").path(status.label()).asLong());
        }
        Map<Caveat, Long> caveats = new EnumMap<>(Caveat.class);
        for (Caveat caveat : Caveat.values()) {
            caveats.put(caveat, json.path("caveats").path(Outcome.key(caveat)).asLong());
        }
        return new RemoteSweep(
                json.path("state").asText(),
                json.path("done").asLong(),
                json.path("message").asText(""),
                new Outcome(statuses, caveats, json.path("origin").asText("")));
    }

    boolean hasEnded() {
        return END_STATES.contains(state);
    }
}
