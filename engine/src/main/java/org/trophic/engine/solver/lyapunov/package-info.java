/** Stability, and the covariance C that solves J C + C Jᵀ + Q = 0. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.solver.lyapunov;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
