package org.trophic.engine.numeric;

import java.util.Arrays;
import org.jetbrains.annotations.ApiStatus;

/** The share of an output's variance that lies between the bins of each variable, over whichever points have a value. */
@ApiStatus.Internal
public final class BinnedSums {
    /** The most bins that a range needs: a smooth trend then loses about a thousandth of its index. */
    public static final int FINEST = 32;

    /** Fewer values than this say nothing. */
    private static final int FEWEST = 16;

    private final Centre centre = new Centre();
    private final int[] bins;
    private final double[] squares = new double[Bootstrap.GROUPS];

    /** By variable, and then by group and bin. */
    private final int[][] counts;

    private final double[][] sums;
    private long count;

    /** Takes the number of bins of each variable. */
    public BinnedSums(int[] bins) {
        this.bins = bins.clone();
        counts = Arrays.stream(bins)
                .mapToObj(own -> new int[Bootstrap.GROUPS * own])
                .toArray(int[][]::new);
        sums = Arrays.stream(bins)
                .mapToObj(own -> new double[Bootstrap.GROUPS * own])
                .toArray(double[][]::new);
    }

    /** A missing value is left out. */
    public void add(int group, int[] inBins, double value, double doubt) {
        if (!Double.isFinite(value)) {
            return;
        }
        double centred = centre.of(value, doubt);
        count++;
        squares[group] += centred * centred;
        for (int variable = 0; variable < bins.length; variable++) {
            int place = group * bins[variable] + inBins[variable];
            counts[variable][place]++;
            sums[variable][place] += centred;
        }
    }

    /** If the bins are {@code ordered}, neighbours are merged until there are no more than the root of the number of values. */
    public Estimate first(int variable, boolean ordered, Bootstrap bootstrap) {
        if (count < FEWEST) {
            return Estimate.NONE;
        }
        int fine = bins[variable];
        int merged = ordered ? Math.min(fine, Integer.highestOneBit((int) Math.sqrt((double) count))) : fine;
        // Each group's row: the count and the sum of each bin, and last the sum of all squares.
        double[][] rows = new double[Bootstrap.GROUPS][2 * merged + 1];
        for (int group = 0; group < rows.length; group++) {
            for (int bin = 0; bin < fine; bin++) {
                int target = ordered ? bin * merged / fine : bin;
                rows[group][2 * target] += counts[variable][group * fine + bin];
                rows[group][2 * target + 1] += sums[variable][group * fine + bin];
            }
            rows[group][2 * merged] = squares[group];
        }
        return bootstrap.estimate(rows, this::explained).asShare();
    }

    /** Kelley's (1935) ε², which takes off what bins explain by chance. */
    private double explained(double[] row) {
        double values = 0;
        double sum = 0;
        double between = 0;
        int filled = 0;
        for (int i = 0; i < row.length - 1; i += 2) {
            if (row[i] > 0) {
                filled++;
                values += row[i];
                sum += row[i + 1];
                between += row[i + 1] * row[i + 1] / row[i];
            }
        }
        double all = row[row.length - 1];
        double variance = centre.variance(values, sum, all) * values / (values - 1);
        return values > filled ? 1 - (all - between) / (values - filled) / variance : Double.NaN;
    }
}
