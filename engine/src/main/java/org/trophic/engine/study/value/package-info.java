/** Reads a node as what its place expects, with variables resolved and errors that name the place. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.study.value;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
