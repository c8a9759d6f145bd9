package org.trophic.engine.model.equilibrium;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.numeric.PreciseVector;

/** Where each population is heading beneath its swings, judged by its mean logarithm over the last stretches of time. */
final class Trends {
    static final int STRETCHES_NEEDED = 4;

    /** As a share of its range in a stretch, a mean shifts by 3/4 under a steady trend, and by little under cycles alone. */
    private static final double LEVEL = 0.2;

    private static final double STEADY = 0.4;

    /** In the logarithm, from one stretch to the next: a decline as 1/t exceeds the first, and the second leaves no doubt. */
    private static final double FALL = 0.3;

    private static final double PLUNGE = 10;

    /** Relative to a population's gross rates: a smaller net rate counts as none. */
    private static final double BALANCED = 1e-6;

    final double[] meanBiomass;

    private final List<Stretch> stretches;
    private final LogEquation equation;
    private final double[] grossRates;

    /** By population, what it would add to its logarithm in the last stretch if all that are falling were already gone. */
    private final double[] relief;

    Trends(Metacommunity system, LogEquation equation, List<Stretch> stretches) {
        this.stretches = stretches;
        this.equation = equation;
        meanBiomass = IntStream.range(0, system.size)
                .mapToDouble(latest(0)::meanBiomass)
                .toArray();
        grossRates = system.local.at(PreciseVector.of(meanBiomass)).grossRates();
        relief = new double[system.size];
        int[] falling = IntStream.range(0, system.size).filter(this::falls).toArray();
        for (double[] sample : falling.length == 0 ? List.<double[]>of() : latest(0).samples) {
            double[] without = sample.clone();
            Arrays.stream(falling).forEach(p -> without[p] = Double.NEGATIVE_INFINITY);
            double[] whenRare = system.local.roughPerCapita(LogEquation.biomass(without), without);
            double[] atPresent = system.local.roughPerCapita(LogEquation.biomass(sample), sample);
            for (int p : falling) {
                relief[p] += (whenRare[p] - atPresent[p])
                        * equation.pace(p)
                        * latest(0).duration()
                        / latest(0).samples.size();
            }
        }
    }

    Stretch latest(int back) {
        return stretches.get(stretches.size() - 1 - back);
    }

    /** Whether it falls, and would go on falling however rare it became. */
    boolean diesOut(int p) {
        return isGone(p) || (falls(p) && shift(p, 0) / 0.75 + relief[p] < 0);
    }

    boolean surelyDiesOut(int p) {
        return isGone(p) || (diesOut(p) && shift(p, 0) < -PLUNGE);
    }

    /** Whether it has found its level. Being slow is not enough. */
    boolean isLevel(int p) {
        return Math.abs(shift(p, 0)) < Math.min(FALL, LEVEL * latest(0).range(p)) || isBalanced(p);
    }

    /** For one that does not seem to die out: whether that can be trusted. */
    boolean persists(int p) {
        return shift(p, 0) > -LEVEL * latest(0).range(p) || isBalanced(p) || falls(p);
    }

    /** The sum of a population's gains and losses for each unit of biomass and of the time that is followed. */
    double turnoverRate(int p) {
        return grossRates[p] * equation.pace(p);
    }

    private boolean isBalanced(int p) {
        return latest(0).range(p) <= BALANCED * turnoverRate(p) * latest(0).duration() && shift(p, 0) > -FALL;
    }

    private boolean isGone(int p) {
        return equation.livesOnInflow(p, latest(0));
    }

    /** A decline must stand out from the swings, or have gone on for longer. */
    private boolean falls(int p) {
        return shift(p, 0) < -FALL
                && (-shift(p, 0) > STEADY * latest(0).range(p) || Math.max(shift(p, 1), shift(p, 2)) < -FALL);
    }

    /** How far the population's mean logarithm moved from the stretch before. */
    private double shift(int p, int back) {
        return latest(back).mean(p) - latest(back + 1).mean(p);
    }
}
