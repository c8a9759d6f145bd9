/** The first stage: from a scenario's parameters to its equilibrium, Jacobian and noise. */
@NullMarked
package org.trophic.engine.model;

import org.jspecify.annotations.NullMarked;
