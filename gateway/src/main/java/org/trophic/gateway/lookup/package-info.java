/** Finds, reads and caches what a request names: a sweep, its study or chart, or an example. */
@ApiStatus.Internal
@NullMarked
package org.trophic.gateway.lookup;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
