package org.trophic.engine.output.definition;

import java.util.Set;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Setup;

/** Rough sizes and costs, from which the length of a batch is chosen. Costs are in nanoseconds for a scenario. */
public final class Workload {
    public static final double BATCH_NANOSECONDS = 2e8;

    private static final double BATCH_BYTES = 3e6;
    /** Passing a batch through the services has a cost of its own, so one that takes less time than this may have more bytes. */
    private static final double BRIEF_NANOSECONDS = 5e7;

    private static final double BRIEF_BATCH_BYTES = 11e6;
    private static final int MAX_SCENARIOS = 8_000;
    /** The largest system whose scenarios are solved side by side. */
    private static final int SMALL = 16;

    private Workload() {}

    public static int batchSize(Setup setup, long resultNumbers, Set<Output> outputs) {
        double cost = nanoseconds(setup, outputs);
        double bytes = Double.BYTES * numbers(setup);
        double betweenStages =
                Math.max(BATCH_BYTES / bytes, Math.min(BRIEF_BATCH_BYTES / bytes, BRIEF_NANOSECONDS / cost));
        double asResults = BATCH_BYTES / Double.BYTES / (double) resultNumbers;
        double fitting = Math.min(Math.min(betweenStages, asResults), BATCH_NANOSECONDS / cost);
        return (int) Math.max(1, Math.min(MAX_SCENARIOS, fitting));
    }

    /** The number of populations, cubed. */
    public static double cube(Setup setup) {
        return Math.pow(setup.populations(), 3);
    }

    /** The cost of one Lyapunov solve. */
    public static double solve(Setup setup) {
        return (setup.populations() <= SMALL && !setup.web().isRandom() ? 10 : 30) * cube(setup);
    }

    /** The most numbers that a stage hands to the next for one scenario, if its Jacobian is dense. */
    private static double numbers(Setup setup) {
        double n = setup.populations();
        return 2 * n * n + 4 * n + setup.noise().amplitudes();
    }

    /** The share of scenarios in which the dynamics may have to be followed. Saturating feeding mostly needs just Newton's method. */
    private static double following(Setup setup) {
        return setup.initial() != null || setup.allowsExtinctions()
                ? 1
                : setup.feeding().isLinear() ? 0 : 0.25;
    }

    /** The cost of finding the equilibrium. */
    public static double equilibrium(Setup setup) {
        return 2 * cube(setup) + (setup.web().isRandom() ? 3e5 : 0) + following(setup) * (2e6 + 2_000 * cube(setup));
    }

    private static double nanoseconds(Setup setup, Set<Output> outputs) {
        Set<Need> needs = Need.of(outputs);
        return equilibrium(setup)
                + (needs.contains(Need.COVARIANCE) ? solve(setup) : 0)
                + (needs.contains(Need.EIGENVALUES) ? 2e4 + 50 * cube(setup) : 0)
                + outputs.stream()
                        .mapToDouble(output -> output.definition().cost(setup))
                        .sum();
    }
}
