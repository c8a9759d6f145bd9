package org.trophic.engine.setup;

/** How many links each species moves along. If {@code byNiche}, the values are the reach of the largest species. */
public record Reach(int[] links, boolean byNiche) {
    /** After García-Callejas et al. (2019); {@code niches} ascend. */
    public int of(int species, double[] niches) {
        if (!byNiche) {
            return links[species];
        }
        return Math.max(1, (int) ((links[species] + 0.1) * niches[species] / niches[niches.length - 1]));
    }
}
