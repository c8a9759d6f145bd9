package org.trophic.engine.model.equilibrium;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.numeric.Stability;
import org.trophic.engine.setup.Survivors;

/** Tells cycles and chaos that last from swings that fade, and who survives them, by comparing the last stretches of time. */
final class Cycles {
    /** In one stretch: so many make it a cycling one, and so many are enough to judge by before the steps run out. */
    private static final int FEW_CYCLES = 3;

    private static final int MANY_CYCLES = Integer.getInteger("many", 30);

    /** In the logarithm: fading swings that are smaller than this are as good as linear. */
    private static final double SMALL_SWINGS = 0.1;

    /** Swings last if they keep this share of their size from one stretch to the next. */
    private static final double LASTING = 0.98;

    /** As a share of its range in a stretch, a mean shifts by 3/4 under a steady trend, and by little under cycles alone. */
    private static final double LEVEL = 0.2;

    private static final double TREND = 0.4;

    /** In the logarithm, from one stretch to the next: a decline that may go on for ever, and one that surely does. */
    private static final double FALL = 0.3;

    private static final double PLUNGE = 10;

    /** A decline that ends at a level slows down, while one toward 0 keeps up as the stretches double. */
    private static final double KEEPS_UP = 0.9;

    private static final double STILL = 1e-4;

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
        if (stretches.size() < 3) {
            return null;
        }
        double[] mean = new double[system.size];
        Arrays.setAll(mean, latest(0)::meanBiomass);
        double[] kept = Rest.withSurvivors(system, mean, p -> !diesOut(p));
        Survivors survivors = Survivors.of(kept);
        int cycles = survivors.alive().stream().map(latest(0)::cycles).max().orElse(0);
        if (cycles < FEW_CYCLES) {
            return null;
        }
        Equilibrium centre = Equilibrium.near(kept, system);
        boolean unstable = centre != null && centre.stability(system) == Stability.UNSTABLE;
        int[] lost = Arrays.stream(survivors.extinct()).filter(p -> mean[p] > 0).toArray();
        double[] swings = IntStream.range(0, 3)
                .mapToDouble(back -> swings(survivors, latest(back)))
                .toArray();
        boolean attracts = centre != null && !unstable && centre.resists(system, lost);
        if (centre != null && attracts && fade(swings) && (lastLook || swings[0] < SMALL_SWINGS)) {
            return Fate.at(centre);
        }
        boolean level = survivors.alive().stream().allMatch(this::isLevel);
        boolean clear = level
                && !attracts
                && cycles >= MANY_CYCLES
                && swings[0] > LASTING * swings[1]
                && Arrays.stream(lost).allMatch(p -> isGone(p) || shift(p, 0) < -PLUNGE);
        if (!clear && !lastLook) {
            return null;
        }
        boolean known = survivors.alive().stream()
                .allMatch(p -> isLevel(p) || shift(p, 0) > KEEPS_UP * Math.min(0, shift(p, 1)));
        return new Fate(
                unstable ? centre : null,
                known ? survivors : null,
                (clear ? "the dynamics end in lasting cycles or chaos" : "the dynamics were still in cycles or chaos")
                        + String.format(
                                Locale.ROOT,
                                " (followed to time %.3g)",
                                2 * latest(0).duration())
                        + (known ? "" : ", and some populations change too slowly to tell who survives")
                        + (attracts ? "; a stable equilibrium exists, which another 'initial' may lead to" : ""));
    }

    private Stretch latest(int back) {
        return stretches.get(stretches.size() - 1 - back);
    }

    /** How far the population's mean logarithm moved from the stretch before. */
    private double shift(int p, int back) {
        return latest(back).mean(p) - latest(back + 1).mean(p);
    }

    private boolean isGone(int p) {
        return equation.livesOnInflow(StrictMath.exp(latest(0).highest(p)));
    }

    private boolean diesOut(int p) {
        return isGone(p)
                || shift(p, 0) < Math.min(-Math.max(FALL, TREND * latest(0).range(p)), KEEPS_UP * shift(p, 1));
    }

    private boolean isLevel(int p) {
        return Math.abs(shift(p, 0)) < LEVEL * latest(0).range(p) || latest(0).range(p) < STILL;
    }

    private static double swings(Survivors survivors, Stretch stretch) {
        return survivors.alive().stream().mapToDouble(stretch::range).max().orElseThrow();
    }

    /** Swings that close in on a cycle shrink ever more slowly. */
    private static boolean fade(double[] swings) {
        double before = StrictMath.log(swings[2] / swings[1]);
        return before > 0 && StrictMath.log(swings[1] / swings[0]) > KEEPS_UP * before;
    }
}
