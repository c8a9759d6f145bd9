/** Arithmetic for many scenarios side by side, in the processor's vector lanes. No lane's result depends on another lane. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.numeric.lanes;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
