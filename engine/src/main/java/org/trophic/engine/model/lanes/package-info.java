/** The fast path for equilibria: Newton's method for all scenarios whose equations have the same terms, side by side. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.model.lanes;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
