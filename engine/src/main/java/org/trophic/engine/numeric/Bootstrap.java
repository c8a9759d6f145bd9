package org.trophic.engine.numeric;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jetbrains.annotations.ApiStatus;

/**
 * A bootstrap that needs no second look at the data. The draws are dealt at random into a few groups, only each group's sums
 * are kept, and the groups are resampled.
 */
@ApiStatus.Internal
public final class Bootstrap {
    static final int GROUPS = 64;

    private static final int RESAMPLES = 400;
    private static final double NORMAL_95 = 1.959963984540054;
    private static final long KEY = 1;

    /** How often each group counts: once in the first, which is the data themselves. */
    private final int[][] weights = new int[1 + RESAMPLES][GROUPS];

    public Bootstrap(int draws) {
        int groups = Math.min(draws, GROUPS);
        Arrays.fill(weights[0], 1);
        for (int resample = 1; resample <= RESAMPLES; resample++) {
            for (int pick = 0; pick < groups; pick++) {
                weights[resample][Math.floorMod(Hashes.mix(resample, pick), groups)]++;
            }
        }
    }

    /** At random, since every 64th point of a Sobol sequence lies in one corner. */
    public static int group(int draw, int draws) {
        return Hashes.shuffled(draw, draws, KEY) % GROUPS;
    }

    /** {@code sums} has a row for each group, and the statistic gets the total of the rows. */
    Estimate estimate(double[][] sums, ToDoubleFunction<double[]> statistic) {
        double value = statistic.applyAsDouble(total(sums, weights[0]));
        if (!Double.isFinite(value)) {
            return Estimate.NONE;
        }
        Tally spread = new Tally();
        for (int resample = 1; resample <= RESAMPLES; resample++) {
            double again = statistic.applyAsDouble(total(sums, weights[resample]));
            if (Double.isFinite(again)) {
                spread.add(again);
            }
        }
        double margin = NORMAL_95 * spread.standardDeviation();
        return new Estimate(value, value - margin, value + margin);
    }

    private static double[] total(double[][] sums, int[] weights) {
        double[] total = new double[sums[0].length];
        for (int group = 0; group < GROUPS; group++) {
            for (int i = 0; weights[group] > 0 && i < total.length; i++) {
                total[i] += weights[group] * sums[group][i];
            }
        }
        return total;
    }
}
