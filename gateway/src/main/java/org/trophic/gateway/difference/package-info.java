/** How two studies differ. */
@ApiStatus.Internal
@NullMarked
package org.trophic.gateway.difference;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
