/** Data files as tables of cells: CSV and its relatives, and xlsx. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.study.table;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
