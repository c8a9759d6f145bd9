/** Finds the biomasses at which nothing changes. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.model.equilibrium;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
