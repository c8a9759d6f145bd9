package org.trophic.engine.model.equilibrium;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.numeric.Stability;
import org.trophic.engine.setup.Survivors;

/** Tells cycles and chaos that last from swings that fade, and who survives them, by comparing the last stretches of time. */
final class Cycles {
    /** In one stretch: so many make it a cycling one, and so many are enough to judge by before the steps run out. */
    private static final int FEW_CYCLES = 3;

    private static final int MANY_CYCLES = 30;

    /** In the logarithm: fading swings that are smaller than this are as good as linear. */
    private static final double SMALL_SWINGS = 0.1;

    private static final double WIDE_SWINGS = 0.5;

    /** Swings last if they keep this share of their size from one stretch to the next. */
    private static final double LASTING = 0.98;

    /** A species that turns over less than this share of itself in a cycle feels only the cycle's average. */
    private static final double SLOW = 1e-2;

    private final Metacommunity system;
    private final LogEquation equation;
    private final List<Stretch> stretches;

    Cycles(Metacommunity system, LogEquation equation, List<Stretch> stretches) {
        this.system = system;
        this.equation = equation;
        this.stretches = stretches;
    }

    /** Null unless the dynamics cycle; and then too while more time may tell more, unless this is the {@code lastLook}. */
    @Nullable
    Fate fate(boolean lastLook) {
        if (stretches.size() < Trends.STRETCHES_NEEDED
                || latest().mostCycles(IntStream.range(0, system.size)) < FEW_CYCLES) {
            return null;
        }
        Trends trends = new Trends(system, equation, stretches);
        double[] kept = Rest.withSurvivors(system, trends.meanBiomass, p -> !trends.diesOut(p));
        Survivors survivors = Survivors.of(kept);
        int cycles = latest().mostCycles(survivors.alive().stream());
        if (cycles < FEW_CYCLES) {
            return null;
        }
        Equilibrium centre = Equilibrium.near(kept, system);
        boolean unstable = centre != null && centre.stability(system) == Stability.UNSTABLE;
        int[] lost = Arrays.stream(survivors.extinct())
                .filter(p -> trends.meanBiomass[p] > 0)
                .toArray();
        boolean attracts = centre != null && !unstable && centre.resists(system, lost);
        double[] swings = IntStream.range(0, 3)
                .mapToDouble(back -> survivors.alive().stream()
                        .mapToDouble(trends.latest(back)::range)
                        .max()
                        .orElseThrow())
                .toArray();
        if (centre != null && attracts && fade(swings) && (lastLook || swings[0] < SMALL_SWINGS)) {
            return Fate.at(centre);
        }
        boolean clear = !attracts
                && cycles >= MANY_CYCLES
                && swings[0] > LASTING * swings[1]
                && survivors.alive().stream().allMatch(trends::isLevel)
                && Arrays.stream(lost).allMatch(trends::surelyDiesOut);
        if (!clear && !lastLook) {
            if (cycles >= MANY_CYCLES) {
                hurryTheSlow(trends, latest().duration() / cycles);
            }
            return null;
        }
        // Beside a stable equilibrium, swings that began late or are shrinking may well be on their way there.
        if (attracts
                && (trends.latest(1).mostCycles(survivors.alive().stream()) < MANY_CYCLES
                        || swings[0] < LASTING * swings[1])) {
            return null;
        }
        boolean known = survivors.alive().stream().allMatch(trends::persists);
        return new Fate(
                Course.CYCLES,
                unstable ? centre : null,
                known ? survivors : null,
                (clear
                                ? "the dynamics end in lasting cycles or chaos"
                                : "the dynamics stay in cycles or chaos for as long as they can be followed")
                        + (known ? "" : ", and it cannot be told who survives")
                        + (attracts ? "; a stable equilibrium exists, which another 'initial' may lead to" : ""));
    }

    /** Whether the last stretch had many swings that are far above any error of the steps. */
    boolean areWide() {
        if (stretches.isEmpty()) {
            return false;
        }
        Stretch latest = latest();
        return latest.mostCycles(IntStream.range(0, system.size)
                        .filter(p -> latest.range(p) > WIDE_SWINGS
                                && latest.change(p) > -latest.range(p) / 2
                                && !equation.livesOnInflow(p, latest)))
                >= MANY_CYCLES / 2;
    }

    private Stretch latest() {
        return stretches.get(stretches.size() - 1);
    }

    /**
     * Nobody could follow fast cycles for as long as a species needs that is ten decades slower. But its fate is the same at any
     * pace at which it averages over them, so it gets the fastest such pace.
     */
    private void hurryTheSlow(Trends trends, double period) {
        for (int i = 0; i < system.index.species(); i++) {
            int[] populations = system.index.ofSpecies(i);
            double rate = Arrays.stream(populations)
                    .mapToDouble(p -> trends.turnoverRate(p) + equation.pace(p) * system.dispersal.emigration(p))
                    .max()
                    .orElseThrow();
            if (rate > 0 && rate * period < SLOW / 2) {
                Arrays.stream(populations).forEach(p -> equation.quicken(p, SLOW / (rate * period)));
            }
        }
    }

    /** Swings that close in on a cycle shrink ever more slowly, while the stretches double. */
    private static boolean fade(double[] swings) {
        double before = StrictMath.log(swings[2] / swings[1]);
        return before > 0 && StrictMath.log(swings[1] / swings[0]) > 0.9 * before;
    }
}
