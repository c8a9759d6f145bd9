/** What an output must say of itself, and what it is computed from in each stage. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.output.definition;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
