/** The HTTP routes, and the JSON that they answer with. */
@NullMarked
package org.trophic.gateway.api;

import org.jspecify.annotations.NullMarked;
