/** Batches of scenarios, laid out by column, and their binary form. */
@NullMarked
package org.trophic.engine.batch;

import org.jspecify.annotations.NullMarked;
