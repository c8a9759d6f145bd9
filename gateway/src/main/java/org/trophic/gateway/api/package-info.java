/** The HTTP interface. */
@NullMarked
package org.trophic.gateway.api;

import org.jspecify.annotations.NullMarked;
