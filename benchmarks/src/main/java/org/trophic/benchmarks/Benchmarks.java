package org.trophic.benchmarks;

import java.util.Collections;
import java.util.List;

/** Runs the named groups of benchmarks, or all of them. */
final class Benchmarks {
    private static final List<String> GROUPS =
            List.of("kernels", "suite", "speed", "pipeline", "footprint", "dashboard", "sharing");

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        List<String> chosen = arguments.length == 0 ? GROUPS : List.of(arguments);
        if (!GROUPS.containsAll(chosen)) {
            System.err.println("usage: benchmarks/run [" + String.join("] [", GROUPS) + "]");
            System.exit(2);
        }
        if (chosen.contains("kernels")) {
            Kernels.measure();
        }
        if (chosen.contains("suite")) {
            new Suite().measure();
        }
        if (chosen.contains("speed")) {
            new Speed("In one process").measureAlone();
        }
        if (chosen.contains("pipeline")) {
            Speed speed =
                    new Speed("Through the platform"); // before it starts, so that the baseline has the cores to itself
            try (Platform platform = new Platform(Commands.SMALL_HEAP)) {
                speed.measureThrough(platform);
            }
        }
        if (chosen.contains("footprint")) {
            new Footprint().measure();
        }
        if (Collections.disjoint(chosen, List.of("dashboard", "sharing"))) {
            return;
        }
        try (Platform platform = new Platform("")) {
            if (chosen.contains("dashboard")) {
                new Liveness(platform).measure();
            }
            if (chosen.contains("sharing")) {
                new Sharing(platform).measure();
            }
        }
    }
}
