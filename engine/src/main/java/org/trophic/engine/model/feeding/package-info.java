/** The local dynamics: growth, feeding and the other effects of populations on each other. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.model.feeding;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
