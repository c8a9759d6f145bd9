package org.trophic.engine.setup;

import org.jetbrains.annotations.ApiStatus;

/** The parameters of several scenarios that share a setup, each as an array with a lane for every scenario. */
@ApiStatus.Internal
public interface ParameterLanes {
    int lanes();

    /** How many the sweep has. */
    int variables();

    /** A new array, which the caller may change. */
    double[] of(Param param);
}
