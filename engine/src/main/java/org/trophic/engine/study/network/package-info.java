/** The files of network programs: Pajek, GraphML and SCOR. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.study.network;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
