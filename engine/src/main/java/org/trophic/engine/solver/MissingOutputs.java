package org.trophic.engine.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Caveat;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.Status;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.setup.Output;

/** The outputs that one scenario cannot give accurately, and why. */
final class MissingOutputs {
    private final Set<Output> asked;
    private final Map<Output, String> reasons = new LinkedHashMap<>();

    MissingOutputs(Set<Output> asked) {
        this.asked = asked;
    }

    void add(Output output, String reason) {
        reasons.putIfAbsent(output, reason);
    }

    /** Every output with this need is missing, unless there is no reason. */
    void lack(Need need, @Nullable String reason) {
        if (reason != null) {
            asked.stream().filter(output -> output.needs().contains(need)).forEach(output -> add(output, reason));
        }
    }

    boolean contains(Output output) {
        return reasons.containsKey(output);
    }

    /** A scenario fails only if it has nothing left to give. */
    void recordIn(Outcomes outcomes, int offset) {
        if (reasons.isEmpty()) {
            return;
        }
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        reasons.forEach((output, reason) ->
                byReason.computeIfAbsent(reason, absent -> new ArrayList<>()).add(output.label()));
        if (reasons.size() == asked.size() && outcomes.status(offset) == Status.OK) {
            outcomes.reject(offset, Status.FAILED, String.join("; ", byReason.keySet()));
        } else {
            byReason.forEach((reason, labels) ->
                    outcomes.caution(offset, Caveat.INCOMPLETE, "no " + String.join(" or ", labels) + ": " + reason));
        }
    }
}
