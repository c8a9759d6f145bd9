/** Reads and checks study files, and expands their sweeps lazily. */
@NullMarked
package org.trophic.engine.study;

import org.jspecify.annotations.NullMarked;
