package org.trophic.engine.model.noise;

import java.util.Arrays;

/**
 * An L with L Lᵀ = Q for one source, which turns independent draws into its noise. The source's populations form equal groups:
 * its patches if the correlation falls with distance, and otherwise just one. Draws get the pairwise correlation ρ within a group
 * when their mean and the rest are scaled by the roots of the correlation matrix's eigenvalues. Then the groups are mixed.
 */
public final class NoiseRoot {
    private final double[] amplitudes;
    private final double[][] betweenGroups;
    private final int groupSize;
    private final double ofMean;
    private final double ofRest;

    NoiseRoot(double[] amplitudes, double correlation, double[][] betweenGroups, double factor) {
        this.amplitudes = amplitudes;
        this.betweenGroups = betweenGroups;
        groupSize = amplitudes.length / betweenGroups.length;
        ofMean = Math.sqrt(factor * Math.max(0, 1 + (groupSize - 1) * correlation));
        ofRest = Math.sqrt(factor * (1 - correlation));
    }

    /** The number of draws that it takes. */
    public int columns() {
        return betweenGroups[0].length * groupSize;
    }

    /** L times the draws, by the source's populations. */
    public double[] times(double[] draws) {
        double[] noise = new double[amplitudes.length];
        for (int column = 0; column < betweenGroups[0].length; column++) {
            int first = column * groupSize;
            double mean = 0;
            for (int i = 0; i < groupSize; i++) {
                mean += draws[first + i] / groupSize;
            }
            for (int i = 0; i < groupSize; i++) {
                double correlated = ofMean * mean + ofRest * (draws[first + i] - mean);
                for (int group = 0; correlated != 0 && group < betweenGroups.length; group++) {
                    noise[group * groupSize + i] += betweenGroups[group][column] * correlated;
                }
            }
        }
        Arrays.setAll(noise, i -> amplitudes[i] * noise[i]);
        return noise;
    }

    public double[] column(int column) {
        double[] unit = new double[columns()];
        unit[column] = 1;
        return times(unit);
    }
}
