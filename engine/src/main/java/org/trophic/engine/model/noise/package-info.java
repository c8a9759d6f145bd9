/** Turns a study's noise into amplitudes, the matrix Q and random draws. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.model.noise;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
