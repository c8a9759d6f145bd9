/** Sweeps, their batches in flight and their results, in PostgreSQL. All SQL is here. */
@NullMarked
package org.trophic.gateway.store;

import org.jspecify.annotations.NullMarked;
