/** A study, once read and checked. The packages below this one do the reading. */
@NullMarked
package org.trophic.engine.study;

import org.jspecify.annotations.NullMarked;
