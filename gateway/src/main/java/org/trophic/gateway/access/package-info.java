/** Who may use the gateway, and how much. */
@NullMarked
package org.trophic.gateway.access;

import org.jspecify.annotations.NullMarked;
