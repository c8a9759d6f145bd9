package org.trophic.engine.model;

import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.batch.JacobianBatch;
import org.trophic.engine.setup.Noise;

/** The names of the blocks of a {@link JacobianBatch}. An output that is already final goes under its own field's name. */
public final class ModelBlocks {
    /** 0 for the extinct, who are the same in all lanes of a group. NaN in an unstable scenario without an equilibrium. */
    public static final String BIOMASS = "biomass";
    /** The Jacobian's entries, in the order of the group's pattern, as the two parts of a double-double. */
    public static final String JACOBIAN_HIGH = "j.high";

    public static final String JACOBIAN_LOW = "j.low";
    /** The amplitudes, numbered as in {@link Noise}. */
    public static final String NOISE_AMPLITUDE = "noise.amplitude";
    /** One for each noise entry; 0 where the entry has none. */
    public static final String NOISE_CORRELATION = "noise.correlation";

    /** One for each noise entry, and 0 where it has none. Absent if no entry has one. */
    @ApiStatus.Internal
    public static final String NOISE_SCALE = "noise.scale";

    /** Likewise. */
    @ApiStatus.Internal
    public static final String NOISE_TIMESCALE = "noise.timescale";

    /** By patch. Absent if all are 1. */
    @ApiStatus.Internal
    public static final String AREA = "area";

    /** How far the search has settled that the Jacobian is stable: one of the next three values. Absent from older batches. */
    @ApiStatus.Internal
    public static final String STABILITY_PROOF = "j.stable";

    @ApiStatus.Internal
    public static final double UNPROVED = 0;

    @ApiStatus.Internal
    public static final double PROVED = 1;

    /** Such a proof also shows that an elimination without pivoting suits the Jacobian. */
    @ApiStatus.Internal
    public static final double PROVED_IN_LANES = 2;

    public static final String DISPERSAL_FLOW = "flow.dispersal";
    public static final String DEMOGRAPHIC_FLOW = "flow.demographic";

    private ModelBlocks() {}
}
