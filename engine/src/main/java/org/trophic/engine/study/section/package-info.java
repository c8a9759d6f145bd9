/** A reader for each key of a study. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.study.section;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
