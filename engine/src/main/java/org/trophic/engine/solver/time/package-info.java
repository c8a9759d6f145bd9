/** Follows the nonlinear model through time: after a pulse, or under noise. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.solver.time;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
