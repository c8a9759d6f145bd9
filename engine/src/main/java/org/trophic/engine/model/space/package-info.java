/** Movement between patches, and where a community's interactions take place. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.model.space;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
