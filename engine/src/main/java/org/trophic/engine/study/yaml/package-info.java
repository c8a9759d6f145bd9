/** The syntax of a study file: YAML or JSON, read into nodes that know their line. */
@ApiStatus.Internal
@NullMarked
package org.trophic.engine.study.yaml;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
