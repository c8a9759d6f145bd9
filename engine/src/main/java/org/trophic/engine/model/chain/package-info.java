/** The arithmetic of the fast path for food chains in equal patches. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.model.chain;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
