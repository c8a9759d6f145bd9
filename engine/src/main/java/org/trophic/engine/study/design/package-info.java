/** Which scenarios a study has, and the value of each variable in each. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.study.design;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
