package org.trophic.local;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;

/**
 * How to run one part of the platform.
 *
 * @param environment what to add to this process's own
 * @param stopSignal the signal that asks it to end cleanly
 * @param isReady whether the process with a given id is serving
 */
record Program(
        String name, List<String> command, Map<String, String> environment, String stopSignal, LongPredicate isReady) {
    Program with(Map<String, String> variables) {
        var all = new HashMap<>(environment);
        all.putAll(variables);
        return new Program(name, command, all, stopSignal, isReady);
    }
}
