/** The third stage: from covariances and net effects to the outputs that a study asks for. */
@NullMarked
package org.trophic.engine.metrics;

import org.jspecify.annotations.NullMarked;
