/** Finds species, links and effects in lists and tables. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.study.web;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
