/** Sees a sweep as a table with a row for each scenario, to be filtered, sorted and binned in one pass over its batches. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.explore;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
