package org.trophic.benchmarks;

import java.util.List;

/** Runs the named groups of benchmarks, or all of them. */
final class Benchmarks {
    private static final List<String> GROUPS = List.of("dashboard", "sharing");

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        List<String> chosen = arguments.length == 0 ? GROUPS : List.of(arguments);
        if (!GROUPS.containsAll(chosen)) {
            System.err.println("usage: benchmarks/run [" + String.join("] [", GROUPS) + "]");
            System.exit(2);
        }
        try (Platform platform = new Platform()) {
            if (chosen.contains("dashboard")) {
                new Liveness(platform).measure();
            }
            if (chosen.contains("sharing")) {
                new Sharing(platform).measure();
            }
        }
    }
}
