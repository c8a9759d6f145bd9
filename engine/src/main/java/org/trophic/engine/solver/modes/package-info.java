/** The eigenvalues, the dominant eigenvector and the inverse of a stiff matrix. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.solver.modes;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
