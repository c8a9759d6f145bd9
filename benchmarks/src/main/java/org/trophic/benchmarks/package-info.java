/** Measures the product as users run it, beside the fastest alternative. Run from the project's root. */
@NullMarked
package org.trophic.benchmarks;

import org.jspecify.annotations.NullMarked;
