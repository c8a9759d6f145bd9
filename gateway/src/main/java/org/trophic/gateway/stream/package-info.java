/** Long responses, written at the pace of the client: downloads and server-sent events. */
@ApiStatus.Internal
@NullMarked
package org.trophic.gateway.stream;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
