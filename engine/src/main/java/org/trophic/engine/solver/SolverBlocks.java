package org.trophic.engine.solver;

import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.batch.CovarianceBatch;
import org.trophic.engine.setup.Setup;

/** The names of the blocks that the solver adds to a {@link CovarianceBatch}, besides outputs that are already final. */
public final class SolverBlocks {
    /** Laid out by {@link CovarianceLayout}. */
    public static final String COVARIANCE = "c";
    /** The variance of each species' summed biomass, then of the total. Summed here, where the low-order parts are known. */
    public static final String GROUP_VARIANCE = "c.groups";
    /** The variance of each patch's summed biomass. */
    @ApiStatus.Internal
    public static final String PATCH_VARIANCE = "c.patches";

    /** −J⁻¹, row by row. */
    @ApiStatus.Internal
    public static final String NET_EFFECTS = "net_effects";

    /** By source and species: the variance in the first patch of the partition, in the second, and the covariance. */
    public static final String SOURCE_COVARIANCE = "c.sources";

    public static final int NUMBERS_PER_SOURCE = 3;

    private SolverBlocks() {}

    /** Where the numbers of a source and a species start in {@link #SOURCE_COVARIANCE}. */
    @ApiStatus.Internal
    public static int sourceEntry(Setup setup, int source, int species) {
        return (source * setup.species() + species) * NUMBERS_PER_SOURCE;
    }
}
