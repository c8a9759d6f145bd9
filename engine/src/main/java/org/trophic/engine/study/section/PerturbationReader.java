package org.trophic.engine.study.section;

import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.Partition;
import org.trophic.engine.setup.Pulse;
import org.trophic.engine.setup.Simulation;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.Members;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** Reads the keys {@code partition}, {@code pulse} and {@code simulation}. */
final class PerturbationReader {
    private static final int MAX_POINTS = 100_000;
    private static final int MAX_RUNS = 1_000;
    /** Each run's covariance matrix is kept for the standard errors. */
    private static final int MAX_SIMULATED_NUMBERS = 4_000_000;

    private PerturbationReader() {}

    static Partition partition(Section study, Members patches) {
        Value given = study.find("partition").orElse(null);
        if (given == null) {
            return new Partition(0, 1);
        }
        return pair(
                given.isList() ? given : given.section("patches").get("patches"),
                patches,
                "a partition compares two different patches",
                "Write partition: {patches: [1, 2]}.");
    }

    static Partition pair(Value pair, Members patches, String problem, String suggestion) {
        int[] ends = pair.items().stream().mapToInt(patches::find).toArray();
        if (ends.length != 2 || ends[0] == ends[1]) {
            throw pair.error(problem, suggestion);
        }
        return new Partition(ends[0], ends[1]);
    }

    static @Nullable Pulse pulse(Section study, PopulationReader populations) {
        if (!study.has("pulse")) {
            return null;
        }
        Section pulse = study.section("pulse", "species", "patch", "factor", "duration", "points");
        return new Pulse(
                populations.read(pulse),
                pulse.get("factor").param(Bounds.NOT_NEGATIVE),
                pulse.get("duration").param(Bounds.POSITIVE),
                points(pulse, 101));
    }

    static Simulation simulation(Section study, int populations, boolean wanted) {
        Section simulation = study.section("simulation", "duration", "step", "runs", "points");
        Param duration = simulation
                .find("duration")
                .map(value -> value.param(Bounds.POSITIVE))
                .orElse(null);
        Param step = simulation
                .find("step")
                .map(value -> value.param(Bounds.POSITIVE))
                .orElse(null);
        int runs =
                simulation.find("runs").map(value -> value.whole(2, MAX_RUNS)).orElse(20);
        double numbers = (double) runs * populations * populations;
        if (wanted && numbers > MAX_SIMULATED_NUMBERS) {
            throw simulation
                    .whole()
                    .error(
                            "runs × populations² is " + Numbers.count(numbers) + ", more than the limit of "
                                    + Numbers.count(MAX_SIMULATED_NUMBERS),
                            "Use fewer runs or populations.");
        }
        if (duration != null && step != null) {
            double steps = simulation.get("duration").extremes().get(1).number(Bounds.ANY)
                    / simulation.get("step").extremes().get(0).number(Bounds.ANY);
            if (steps * numbers > Simulation.MAX_WORK) {
                throw simulation
                        .whole()
                        .error(
                                "runs × steps × populations² is " + Numbers.count(steps * numbers)
                                        + ", more than the limit of " + Numbers.count(Simulation.MAX_WORK),
                                "Use a longer step, a shorter duration or fewer runs.");
            }
        }
        return new Simulation(duration, step, runs, points(simulation, 201));
    }

    private static int points(Section section, int otherwise) {
        return section.find("points").map(value -> value.whole(2, MAX_POINTS)).orElse(otherwise);
    }
}
