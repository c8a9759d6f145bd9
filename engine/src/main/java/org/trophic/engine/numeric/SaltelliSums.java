package org.trophic.engine.numeric;

import org.jetbrains.annotations.ApiStatus;

/** Sobol's indices of one output, from its values at Saltelli's blocks of points. Its memory does not grow with them. */
@ApiStatus.Internal
public final class SaltelliSums {
    private static final int COUNT = 0;
    private static final int SUM = 1;
    private static final int SQUARES = 2;
    private static final int CHANGES = 3;
    private static final int CHANGES_TIMES_B = 4;
    private static final int SQUARED_CHANGES = 5;

    private final Centre centre = new Centre();

    /** By variable and group. */
    private final double[][][] sums;

    private final double[] block;
    private boolean holes;

    public SaltelliSums(int variables) {
        sums = new double[variables][Bootstrap.GROUPS][SQUARED_CHANGES + 1];
        block = new double[variables + 2];
    }

    /** Takes a block's values in order: at A, at A with each variable from B, and at B. Each may be off by {@code doubt}. */
    public void add(int group, int place, double value, double doubt) {
        holes |= !Double.isFinite(value);
        if (holes) {
            return;
        }
        block[place] = centre.of(value, doubt);
        if (place < block.length - 1) {
            return;
        }
        double a = block[0];
        double b = block[place];
        for (int variable = 0; variable < sums.length; variable++) {
            double[] own = sums[variable][group];
            double change = block[variable + 1] - a;
            own[COUNT]++;
            own[SUM] += a + b;
            own[SQUARES] += a * a + b * b;
            own[CHANGES] += change;
            own[CHANGES_TIMES_B] += change * b;
            own[SQUARED_CHANGES] += change * change;
        }
    }

    /** Whether a value was missing, after which there are no indices. */
    public boolean hasHoles() {
        return holes;
    }

    /** By Saltelli et al. (2010), with the output centred on its mean. */
    public Estimate first(int variable, Bootstrap bootstrap) {
        return bootstrap.estimate(
                sums[variable],
                sum -> (sum[CHANGES_TIMES_B] - sum[SUM] / (2 * sum[COUNT]) * sum[CHANGES])
                        / sum[COUNT]
                        / variance(sum));
    }

    /** By Jansen (1999). */
    public Estimate total(int variable, Bootstrap bootstrap) {
        return bootstrap.estimate(sums[variable], sum -> sum[SQUARED_CHANGES] / (2 * sum[COUNT]) / variance(sum));
    }

    private double variance(double[] sum) {
        return holes ? Double.NaN : centre.variance(2 * sum[COUNT], sum[SUM], sum[SQUARES]);
    }
}
