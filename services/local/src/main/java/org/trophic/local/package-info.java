/** The whole platform as child processes on one machine: what {@code trophic up} and the system tests run. */
@NullMarked
package org.trophic.local;

import org.jspecify.annotations.NullMarked;
