package org.trophic.engine.study;

import java.util.Set;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Shape;
import org.trophic.engine.setup.Web;

/** Rough sizes and costs, from which the length of a batch is chosen. */
final class Workload {
    private static final int MAX_SCENARIOS = 2_000;
    private static final double TARGET_BYTES = 3e6;
    private static final double TARGET_NANOSECONDS = 2e8;
    /** The largest system whose scenarios are solved side by side. */
    private static final int SMALL = 16;

    private Workload() {}

    static int batchSize(Setup setup, Shape shape, Set<Output> outputs) {
        double fitting = Math.min(
                TARGET_BYTES / (Double.BYTES * numbers(setup, shape, outputs)),
                TARGET_NANOSECONDS / nanoseconds(setup, outputs));
        return (int) Math.max(1, Math.min(MAX_SCENARIOS, fitting));
    }

    /** The most numbers that any stage hands on for one scenario, if its Jacobian is dense. */
    private static double numbers(Setup setup, Shape shape, Set<Output> outputs) {
        double n = setup.populations();
        return Math.max(2 * n * n + 4 * n + setup.noise().amplitudes(), n * n + (double) shape.width(outputs));
    }

    private static double nanoseconds(Setup setup, Set<Output> outputs) {
        double n = setup.populations();
        double cube = n * n * n;
        boolean random = setup.web() instanceof Web.Niche;
        double cost = 2 * cube + (random ? 3e5 : 0);
        double solve = (n <= SMALL && !random ? 10 : 30) * cube;
        if (outputs.stream().anyMatch(Output::needsCovariance)) {
            cost += solve;
        }
        if (outputs.contains(Output.PARTITION)) {
            cost += solve * Math.min(setup.noise().sources().size(), 3 * setup.species());
        }
        if (outputs.contains(Output.RESILIENCE) || outputs.contains(Output.RECOVERY_SHARES)) {
            cost += 1e5 + 50 * cube;
        }
        if (outputs.contains(Output.PULSE)) {
            cost += 1e6 + 500 * cube;
        }
        return outputs.contains(Output.SIMULATION) ? cost + TARGET_NANOSECONDS : cost;
    }
}
