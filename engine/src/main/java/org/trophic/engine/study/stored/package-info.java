/** What keeps the meaning of a stored sweep, whatever later releases change in defaults or in reading files. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.study.stored;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
