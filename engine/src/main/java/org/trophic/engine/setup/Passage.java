package org.trophic.engine.setup;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * Which ways emigrants take, and how many of them arrive.
 *
 * @param upstream by species, the share of its weight with which a one-way link is open backward
 * @param mortality by species, per unit of distance
 * @param split whether a population's routes share its rate by weight; otherwise each takes the rate times its weight
 */
@ApiStatus.Internal
public record Passage(@Nullable Kernel kernel, Params upstream, Params mortality, boolean split) {}
