/** Finds patches, their links and their distances in lists and tables. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.study.landscape;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
