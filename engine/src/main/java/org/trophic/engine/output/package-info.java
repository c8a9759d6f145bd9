/** A file for each output: its parts, labels, needs, cost and computation. {@link org.trophic.engine.setup.Output} lists them. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.output;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
