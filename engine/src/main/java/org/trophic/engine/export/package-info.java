/** Results as files. */
@NullMarked
package org.trophic.engine.export;

import org.jspecify.annotations.NullMarked;
