/** What all routes share: errors, general filters, the parsing of requests and the limit on costly work. */
@ApiStatus.Internal
@NullMarked
package org.trophic.gateway.http;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
