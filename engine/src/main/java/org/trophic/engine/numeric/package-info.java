/** Linear algebra in double and double-double precision. Knows nothing of ecology. */
@NullMarked
package org.trophic.engine.numeric;

import org.jspecify.annotations.NullMarked;
