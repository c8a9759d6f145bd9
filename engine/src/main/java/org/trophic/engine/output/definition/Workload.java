package org.trophic.engine.output.definition;

import java.util.Set;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Setup;

/** Rough sizes and costs, from which the length of a batch is chosen. Costs are in nanoseconds for a scenario. */
public final class Workload {
    public static final double BATCH_NANOSECONDS = 2e8;

    private static final double BATCH_BYTES = 3e6;
    private static final int MAX_SCENARIOS = 2_000;
    /** The largest system whose scenarios are solved side by side. */
    private static final int SMALL = 16;

    private Workload() {}

    public static int batchSize(Setup setup, long resultNumbers, Set<Output> outputs) {
        double fitting = Math.min(
                BATCH_BYTES / (Double.BYTES * numbers(setup, resultNumbers)),
                BATCH_NANOSECONDS / nanoseconds(setup, outputs));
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

    /** The most numbers that any stage hands on for one scenario, if its Jacobian is dense. */
    private static double numbers(Setup setup, long resultNumbers) {
        double n = setup.populations();
        return Math.max(2 * n * n + 4 * n + setup.noise().amplitudes(), n * n + (double) resultNumbers);
    }

    private static boolean mayFollowTheDynamics(Setup setup) {
        return setup.initial() != null
                || setup.allowsExtinctions()
                || !setup.feeding().isLinear();
    }

    /** The cost of finding the equilibrium. */
    public static double equilibrium(Setup setup) {
        return 2 * cube(setup)
                + (setup.web().isRandom() ? 3e5 : 0)
                + (mayFollowTheDynamics(setup) ? 2e6 + 2_000 * cube(setup) : 0);
    }

    private static double nanoseconds(Setup setup, Set<Output> outputs) {
        Set<Need> needs = Need.of(outputs);
        return equilibrium(setup)
                + (needs.contains(Need.COVARIANCE) ? solve(setup) : 0)
                + (needs.contains(Need.EIGENVALUES) ? 1e5 + 50 * cube(setup) : 0)
                + outputs.stream()
                        .mapToDouble(output -> output.definition().cost(setup))
                        .sum();
    }
}
