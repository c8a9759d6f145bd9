/** The whole equation for dB/dt, and its derivative. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.model.dynamics;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
