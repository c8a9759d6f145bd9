/** Writes a first study for a user's data files. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.starter;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
