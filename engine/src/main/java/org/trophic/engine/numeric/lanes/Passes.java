package org.trophic.engine.numeric.lanes;

/** Cuts scenarios into passes with the same number of lanes. The last pass may overlap the one before it, which is harmless. */
public record Passes(int lanes, int[] firstLanes) {
    /** Long enough to hide the start of each loop, short enough for the work to stay in the cache. */
    private static final int MAX_LANES = 254;

    private static final int LANES_IN_A_LINE = 8;
    private static final int LANES_BESIDE_HEADER = 6;

    public static Passes over(int scenarios) {
        int[] firstLanes = new int[(scenarios + MAX_LANES - 1) / MAX_LANES];
        int lanes = (scenarios + firstLanes.length - 1) / firstLanes.length;
        // With its header, an array then fills whole cache lines, so arrays that were made together are aligned alike.
        lanes = Math.min(scenarios, lanes + Math.floorMod(LANES_BESIDE_HEADER - lanes, LANES_IN_A_LINE));
        for (int pass = 0; pass < firstLanes.length; pass++) {
            firstLanes[pass] = Math.min(pass * lanes, scenarios - lanes);
        }
        return new Passes(lanes, firstLanes);
    }
}
