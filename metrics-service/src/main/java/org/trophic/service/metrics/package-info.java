/** The metrics stage as a service. */
@NullMarked
package org.trophic.service.metrics;

import org.jspecify.annotations.NullMarked;
