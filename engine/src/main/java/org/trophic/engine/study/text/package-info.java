/** Names, numbers and text as people type and save them. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.study.text;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
