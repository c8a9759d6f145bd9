/** The {@code trophic} command. It starts no framework, because a small study should answer at once. */
@NullMarked
package org.trophic.cli;

import org.jspecify.annotations.NullMarked;
