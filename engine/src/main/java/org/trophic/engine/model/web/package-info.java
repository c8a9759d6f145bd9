/** The species of a scenario and how they interact, for each kind of model. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.model.web;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
