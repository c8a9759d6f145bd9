package org.trophic.local;

import java.util.List;
import java.util.Map;

/** Small real processes that stand in for the platform's parts. */
final class Programs {
    private Programs() {}

    static Program shell(String script, boolean ready) {
        return new Program("part", List.of("sh", "-c", script), Map.of(), "TERM", pid -> ready);
    }

    static Program idle() {
        return shell("exec sleep 60", true);
    }
}
