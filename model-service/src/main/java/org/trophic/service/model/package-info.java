/** The model stage as a service. */
@NullMarked
package org.trophic.service.model;

import org.jspecify.annotations.NullMarked;
