/** The solver stage as a service. */
@NullMarked
package org.trophic.service.solver;

import org.jspecify.annotations.NullMarked;
