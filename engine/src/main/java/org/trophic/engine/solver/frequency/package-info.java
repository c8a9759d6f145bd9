/** How the linearised model answers noise at each frequency. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.solver.frequency;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
