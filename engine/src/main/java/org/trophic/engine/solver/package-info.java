/** The second stage: stability, covariances and the other heavy numerics. */
@NullMarked
package org.trophic.engine.solver;

import org.jspecify.annotations.NullMarked;
